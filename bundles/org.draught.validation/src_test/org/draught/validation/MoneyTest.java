package org.draught.validation;

import static org.draught.model.equipment.EquipmentPackage.Literals.PIPE__INSULATION;
import static org.draught.model.route.RoutePackage.Literals.SECTIONED__DIAMETER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.draught.exchange.DesignFiles;
import org.draught.exchange.TableFiles;
import org.draught.model.InputException;
import org.draught.model.Snapshot;
import org.draught.studies.Arguments;
import org.draught.studies.Findings;
import org.draught.studies.Progress;
import org.draught.studies.Studies;
import org.draught.studies.Study;
import org.draught.studies.Table;
import org.draught.studies.Task;
import org.draught.studies.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the figures of Olexa 2023 and Lichý 2024. Tolerances are the rounding of what they print, unless noted. */
class MoneyTest {
    private static final String OLEXA =
            "local-share=0.5 price-exponent=1.5 fittings-factor=6.5 annuity=0.15 maintenance=0.05 hours=8000 viscosity=2e-5 ";
    private static final String TURBINE_LINE =
            OLEXA + "mass-flow=120t/h density=13.597 roughness=0.55mm pipe-price=7260 ";
    private static final String TAR = "heating-value=34.2MJ/kg boiler-efficiency=0.93 fuel-price=2";
    private static final String GAS = "heating-value=36.51MJ/Nm3 boiler-efficiency=92% fuel-price=10";
    private static final String LICHY =
            "prices=insulation-prices.csv heat-price=331 hours=8748 discount=3.88% years=15 price-growth=5% maintenance=5% overhead=5% removal=300 conductivity=0.0463";

    static Findings run(String verb, String options, Snapshot... variants) {
        Study study = Studies.find(verb).orElseThrow();
        Path examples = Path.of(System.getProperty("draught.root"), "examples");
        String[] assignments = options.isEmpty() ? new String[0] : options.split(" (?=[a-z-]+=)");
        return study.run(new Task(
                Routes.ENGINE,
                List.of(variants),
                0,
                Arguments.of(study.options(), name -> TableFiles.read(examples.resolve(name)), assignments),
                Progress.NONE));
    }

    private static List<Snapshot> variants(String example) {
        return DesignFiles.read(Path.of(System.getProperty("draught.root"), "examples", example), Routes.ENGINE.types())
                .getRoutes()
                .stream()
                .map(Snapshot::of)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "0.27778, 5.38, 0.5, 330, 36, 0.92, 0.16, 0.0690, 13.80, 11.54",
        "27.778, 8.679, 0.5, 330, 40, 0.88, 0.29, 0.5020, 16.17, 226.38",
        "27.778, 12.823, 0.5, 330, 40, 0.88, 0.29, 0.4472, 13.79, 190.32",
        "33.33333, 13.597, 0.55, 7260, 34.2, 0.93, 2, 0.4089, 18.67, 3660.34",
        "33.33333, 13.597, 0.55, 7260, 36.51, 0.92, 10, 0.5148, 11.78, 5171.10",
        "33.33333, 13.597, 0.55, 7260, 40.612, 0.94, 12, 0.5189, 11.59, 5233.92"
    })
    void economicDiameter(
            double flow,
            double density,
            double roughness,
            double price,
            double heating,
            double efficiency,
            double fuel,
            double diameter,
            double velocity,
            double cost) {
        Findings found = run(
                "economic-diameter",
                OLEXA
                        + "mass-flow=%s density=%s roughness=%smm pipe-price=%s heating-value=%se6 boiler-efficiency=%s fuel-price=%s"
                                .formatted(flow, density, roughness, price, heating, efficiency, fuel));
        assertEquals(diameter, found.figure("diameter").number(), 5e-5);
        assertEquals(velocity, found.figure("velocity").number(), 5e-3);
        assertEquals(cost, found.figure("totalCost").number(), 6e-3);
        assertEquals(true, found.figure("fullyTurbulent").plain());
    }

    @Test
    void fourParallelPipes() {
        assertEquals(
                5968.94,
                run("economic-diameter", TURBINE_LINE + TAR + " parallel=4 diameter=241mm")
                        .figure("totalCost")
                        .number(),
                0.01);
        assertEquals(
                9013.73,
                run("economic-diameter", TURBINE_LINE + GAS + " parallel=4 diameter=241mm")
                        .figure("totalCost")
                        .number(),
                0.01);
        Findings found = run("economic-diameter", TURBINE_LINE + GAS + " parallel=4 sizes=273x16 324x16 356x16");
        assertEquals(0.2780, found.figure("diameter").number(), 5e-5);
        assertEquals(8282.30, found.figure("standard.totalCost").number(), 0.01);
    }

    /** With a fixed factor the running cost goes with D⁻⁵, so at the optimum it is n/5 of the capital. */
    @Test
    void theSearchFindsTheOptimumOfAnotherLaw() {
        Table bores =
                run("economic-diameter", TURBINE_LINE + GAS + " friction=0.02").table("bores");
        Routes.assertClose(
                1.5 / 5 * bores.column("capitalCost").get(0).number(),
                bores.column("runningCost").get(0).number(),
                1e-6);
    }

    @Test
    void theExampleTakesItsFlowStateAndFuelFromEachVariant() {
        List<Snapshot> fuels = variants("boiler-to-turbine.duct");
        for (int fuel = 0; fuel < 3; fuel++) {
            Table bores =
                    run("economic-diameter", "pipe-price=7260", fuels.get(fuel)).table("bores");
            Routes.assertClose(
                    new double[] {5968.94, 9013.73, 9229.28}[fuel],
                    bores.column("totalCost").get(2).number(),
                    1e-4);
        }
    }

    @Test
    void aFlowThatIsNotFullyTurbulentIsWarnedOfAndABareHeatingValueRefused() {
        assertEquals(
                1,
                run("economic-diameter", OLEXA + "mass-flow=0.05 density=5 roughness=0.05mm pipe-price=330 " + GAS)
                        .warnings()
                        .size());
        assertThrows(
                InputException.class,
                () -> run("economic-diameter", TURBINE_LINE + "heating-value=36 boiler-efficiency=0.9 fuel-price=1"));
    }

    @ParameterizedTest
    @CsvSource({
        "4100000, 4449, 0, 12726832, 0.3863, 3, 4",
        "8200000, 5266, 0, 11716858, 0.2361, 5, 7",
        "6800000, 1232, 0, -2140378, 0.0639, 15, NaN",
        "11000000, 5266, 13403, 12592432, 0.2103, 6, 8"
    })
    void investment(
            double cost, double gigajoules, double tonnes, double npv, double irr, double payback, double discounted) {
        Findings found = run(
                "invest",
                "cost=%s saving=%s inflation=2%% discount=0.1 years=30"
                        .formatted(cost, gigajoules * 331 + tonnes * 24));
        assertEquals(npv, found.figure("npv").number(), 1);
        assertEquals(irr, found.figure("irr").number(), 5e-5);
        assertEquals(payback, found.figure("payback").number());
        assertEquals(discounted, found.figure("discountedPayback").number());
    }

    /** Tables 69 and 70. The first rounds 231.7 to 232 a gigajoule, which is worth 15 000. */
    @Test
    void sensitivity() {
        Findings found = run("invest", "cost=4100000 saving=1472619 inflation=2% discount=10% years=30");
        assertEquals(7_694_034, found.table("byPrice").column("npv").get(0).number(), 16_000);
        assertEquals(11_496_832, found.table("byCost").column("npv").get(12).number(), 1);
        assertEquals(0.5434, found.table("byCost").column("irr").get(0).number(), 5e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cost=100 saving=0", "cost=100 saving=-5", "cost=0 saving=5"})
    void aCashFlowWithNoRateOfReturnSaysSo(String options) {
        Findings found = run("invest", options);
        assertNull(found.figure("irr").plain());
        assertTrue(found.warnings().get(0).message().contains("no internal rate of return"));
    }

    @Test
    void variantsAreComparedByTheHeatThatTheySave() {
        List<Snapshot> variants = variants("steam-main-variants.duct");
        Table table = run("invest", "", variants.toArray(Snapshot[]::new)).table("variants");
        double saved = Routes.ENGINE.solve(variants.get(0)).heatLoss()
                - Routes.ENGINE.solve(variants.get(1)).heatLoss();
        Routes.assertClose(
                saved * 8748 * 3600 / 1e9 * 331, table.column("saving").get(0).number(), 1e-9);
        assertEquals(4_100_000, table.column("cost").get(0).number());
    }

    private static Snapshot oldMain() {
        return Routes.of("""
                ambient site > temperature=9.2 °C; wind=1.8
                source in >a fluid=steam; pressure=7 bar; temperature=186.7 °C
                pipe main a>b diameter=359 mm; wall=9 mm; length=10; insulation=150 mm; insulationConductivity=0.16
                sink out b> massFlow=19 t/h
                """);
    }

    /** Table 35. Our heat loss may differ from his by 3 %, and it is up to three quarters of the cost. */
    @Test
    void economicInsulation() {
        Findings found = run("insulation", LICHY, oldMain());
        assertEquals(0.205, found.figure("capitalShare").number(), 5e-4);
        assertEquals(1.39, found.figure("priceFactor").number(), 5e-3);
        double[] published = {2816, 2605, 2502, 2628, 2655, 2734, 2816};
        List<Value> costs = found.table("choices").column("totalCost");
        IntStream.range(0, published.length)
                .forEach(
                        row -> Routes.assertClose(published[row], costs.get(row).number(), 0.0225));
        assertEquals(0.12, found.changed().orElseThrow().part("main").number(PIPE__INSULATION));
    }

    @Test
    void sizeAndInsulationTogetherBeatEveryOtherSize() {
        Findings together = run("insulation", LICHY + " pipe-price=30000 sizes=219x6 273x6.5 324x8 377x9", oldMain());
        double least = Stream.of("219x6", "273x6.5", "324x8", "377x9")
                .mapToDouble(size -> run("insulation", LICHY + " pipe-price=30000 sizes=" + size, oldMain())
                        .figure("totalCost")
                        .number())
                .min()
                .orElseThrow();
        assertEquals(least, together.figure("totalCost").number(), 1e-6);
        assertTrue(together.changed().orElseThrow().part("main").number(SECTIONED__DIAMETER) < 0.359);
    }
}
