package org.draught.validation.steam;

import static org.draught.validation.steam.Lines.ENGINE;
import static org.draught.validation.steam.Lines.assertNear;
import static org.draught.validation.steam.Lines.assertSays;
import static org.draught.validation.steam.Lines.chain;
import static org.draught.validation.steam.Lines.read;
import static org.draught.validation.steam.Lines.study;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.draught.model.InputException;
import org.draught.model.Snapshot;
import org.draught.solver.NoSolutionException;
import org.draught.solver.result.ElementResult;
import org.draught.studies.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConductivityStudyTest {
    @ParameterizedTest
    @CsvSource({
        "fluid=steam; temperature=200 °C, 2",
        "fluid=steam; temperature=200 °C, 0.15",
        "fluid=water; temperature=90 °C, 0.3",
        "fluid=air; temperature=400 °C, 0.5"
    })
    void findsTheConductivityThatGaveTheMeasurement(String source, double massFlow) {
        Snapshot design = chain(
                "ambient air: wind=2",
                "source in: pressure=7 bar; " + source,
                "pipe p: diameter=150 mm; length=300; insulation=80 mm; bareValves=4; supports=30; count=2",
                "sink out: massFlow=" + massFlow);
        ElementResult real =
                ENGINE.solve(design.set("p.insulationConductivity=0.13")).element("p");
        for (String measured : List.of(
                "heat-loss=" + real.heatLoss() / 600,
                "surface-temperature=" + real.surfaceTemperature().orElseThrow() + " K")) {
            Findings findings = study("conductivity", List.of(design), "element=p", measured);
            assertNear(0.13, findings.figure("conductivity").number(), 1e-5);
            assertNear(
                    real.heatLoss(),
                    ENGINE.solve(findings.changed().orElseThrow()).heatLoss(),
                    1e-4);
        }
    }

    @Test
    void refusesWhatNoInsulationCouldGive() {
        List<Snapshot> main = read("steam-main.csv");
        assertSays(
                "No insulation gives",
                assertThrows(
                                NoSolutionException.class,
                                () -> study("conductivity", main, "element=I", "surface-temperature=5 °C"))
                        .getMessage());
        assertSays(
                "Name a pipe",
                assertThrows(InputException.class, () -> study("conductivity", main, "element=plant", "heat-loss=100"))
                        .getMessage());
        assertSays(
                "either",
                assertThrows(InputException.class, () -> study("conductivity", main, "element=I"))
                        .getMessage());
    }
}
