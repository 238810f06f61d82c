package org.draught.solver.law;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.draught.physics.fluid.Gas;
import org.junit.jupiter.api.Test;

class LawsTest {
    private static final InlineLaw FIXED = Laws.fixedLoss(Optional.empty(), 300);
    private static final Flow AIR = new Flow(Gas.air().atTemperature(1e5, 300), 2);

    @Test
    void aLawThatIsBuiltFromOthersOpensAsTheyDo() {
        InlineLaw flap = Laws.directed(FIXED, Laws.SHUT);
        for (InlineLaw law :
                List.of(flap, Laws.named("Flap", flap), Laws.parallel(flap, 3), Laws.series(0, List.of(flap)))) {
            assertEquals(300, law.openingPressure(false));
            assertEquals(Double.POSITIVE_INFINITY, law.openingPressure(true));
            assertEquals(300, law.pass(AIR, Working.NONE).loss());
        }
    }

    @Test
    void aSeriesKeepsTheRiseAndPowerOfItsPieces() {
        InlineLaw blower = (flow, working) -> Passage.of(flow, Motion.NONE, 0).driven(500, 900);
        Passage passage = Laws.series(0, List.of(blower, FIXED, blower)).pass(AIR, Working.NONE);
        assertEquals(300, passage.loss());
        assertEquals(1000, passage.pressureRise());
        assertEquals(1800, passage.power());
    }
}
