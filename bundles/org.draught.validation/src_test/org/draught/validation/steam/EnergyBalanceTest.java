package org.draught.validation.steam;

import static org.draught.validation.steam.Lines.ENGINE;
import static org.draught.validation.steam.Lines.assertNear;
import static org.draught.validation.steam.Lines.assertSays;
import static org.draught.validation.steam.Lines.chain;
import static org.draught.validation.steam.Lines.part;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.draught.model.Part;
import org.draught.model.Snapshot;
import org.draught.model.route.RoutePackage;
import org.draught.model.type.Port;
import org.draught.physics.fluid.Phase;
import org.draught.physics.fluid.State;
import org.draught.physics.fluid.Water;
import org.draught.solver.result.ElementResult;
import org.draught.solver.result.PortState;
import org.draught.solver.result.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random steam networks, from superheated to flooded, with and without traps. */
class EnergyBalanceTest {
    private static final double TOLERANCE = 1e-6;

    private static String pipe(Random random, double rise) {
        return "diameter=" + (0.08 + 0.2 * random.nextDouble()) + "; length=" + (20 + 400 * random.nextDouble())
                + "; rise=" + rise + "; insulation=" + (random.nextInt(6) == 0 ? 0 : 0.02 + 0.1 * random.nextDouble())
                + "; supports=" + random.nextInt(9);
    }

    static Snapshot network(long seed, boolean hasTraps, boolean hasLoop) {
        var random = new Random(seed * 7919);
        double pressure = 4e5 * Math.pow(30, random.nextDouble());
        var parts = new ArrayList<Part>();
        parts.add(part(
                "ambient air - -",
                "temperature=" + (275 + 30 * random.nextDouble()) + " K; wind=" + random.nextInt(3) * 2));
        parts.add(part(
                "source in - n0",
                "fluid=steam; pressure=" + pressure
                        + (random.nextInt(3) == 0
                                ? "; quality=" + (1 - 0.05 * random.nextInt(3))
                                : "; temperature=" + (Water.saturationTemperature(pressure) + 200 * random.nextDouble())
                                        + " K")));
        int count = 2 + random.nextInt(7);
        for (int i = 1; i <= count; i++) {
            boolean isDrained = hasTraps && (hasLoop || random.nextInt(4) > 0);
            parts.add(part(
                    "pipe p" + i + " n" + random.nextInt(i) + (isDrained ? " w" : " n") + i,
                    pipe(random, hasLoop ? 0 : random.nextInt(7) - 3)));
            if (isDrained) {
                parts.add(part("trap t" + i + " w" + i + " n" + i, ""));
            }
            parts.add(part(
                    "sink s" + i + " n" + i + " -",
                    "massFlow="
                            + (random.nextInt(4) == 0 ? 0 : 0.1 * Math.pow(1e-4, Math.pow(random.nextDouble(), 2)))));
        }
        if (hasLoop) {
            parts.add(part("pipe loop n0 w" + count, pipe(random, 0)));
        }
        return new Snapshot(parts);
    }

    private static double energy(PortState port) {
        return port.massFlow() * (port.state().enthalpy() + 9.80665 * port.height());
    }

    static void assertBalanced(Solution solution) {
        ElementResult source = solution.element("in");
        double energy = energy(source.inlet());
        double mass = source.massFlow();
        for (ElementResult element : solution.elements()) {
            double out = element.heatLoss();
            if (element.drained() != 0) {
                State water = Water.INSTANCE.atQuality(element.inlet().pressure(), 0);
                out += element.drained()
                        * (water.enthalpy() + 9.80665 * element.inlet().height());
            }
            // A trap that is fed from both sides has no one inlet state; the sum below still holds it to account.
            if (element.drained() == 0 || element.outlet().massFlow() >= 0) {
                assertEquals(
                        energy(element.inlet()) - out,
                        energy(element.outlet()),
                        TOLERANCE * energy(source.inlet()),
                        element.id());
            }
            boolean isSink = element.id().startsWith("s");
            energy -= out + (isSink ? energy(element.inlet()) : 0);
            mass -= element.drained() + (isSink ? element.massFlow() : 0);
            assertTrue(element.condensate() >= 0 && element.drained() >= 0, element.id());
        }
        assertEquals(0, energy, TOLERANCE * energy(source.inlet()));
        assertEquals(0, mass, TOLERANCE * source.massFlow());
    }

    @ParameterizedTest(name = "traps {0}, loop {1}")
    @CsvSource({"false, false", "true, false", "true, true"})
    void energyAndMassBalance(boolean hasTraps, boolean hasLoop) {
        var phases = EnumSet.noneOf(Phase.class);
        for (long seed = 0; seed < 60; seed++) {
            Snapshot design = network(seed, hasTraps, hasLoop);
            Solution solution = assertDoesNotThrow(() -> ENGINE.solve(design), "seed " + seed);
            assertBalanced(solution);
            solution.elements()
                    .forEach(element -> phases.add(element.outlet().state().phase()));
        }
        assertTrue(phases.containsAll(List.of(Phase.GAS, Phase.WET)));
        assertTrue(hasTraps || phases.contains(Phase.LIQUID), "some line without traps floods");
    }

    @Test
    void drawingThePipesBackwardsChangesNothing() {
        for (long seed = 0; seed < 12; seed++) {
            Snapshot design = network(seed, true, false);
            Snapshot turned = design.map(part -> !part.id().startsWith("p")
                    ? part
                    : part.withNode(Port.FROM, part.node(Port.TO).orElseThrow())
                            .withNode(Port.TO, part.node(Port.FROM).orElseThrow())
                            .with(
                                    RoutePackage.Literals.INLINE__RISE,
                                    -part.number(RoutePackage.Literals.INLINE__RISE)));
            assertNear(ENGINE.solve(design).heatLoss(), ENGINE.solve(turned).heatLoss(), TOLERANCE);
        }
    }

    @Test
    void withNoFlowAndNoTrapNothingIsLost() {
        Solution solution = ENGINE.solve(chain(
                "source in: fluid=steam; pressure=7 bar; quality=1",
                "pipe p: diameter=0.1; length=50; insulation=0.05",
                "sink s: massFlow=0"));
        assertBalanced(solution);
        assertEquals(0, solution.heatLoss());
        assertSays("put a trap at its end", solution.warnings());
    }
}
