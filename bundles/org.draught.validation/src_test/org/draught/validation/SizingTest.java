package org.draught.validation;

import static org.draught.model.route.RoutePackage.Literals.SECTIONED__DIAMETER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.draught.model.Snapshot;
import org.draught.physics.sizes.PipeSeries;
import org.draught.physics.sizes.PipeSize;
import org.draught.solver.NoSolutionException;
import org.draught.studies.Findings;
import org.draught.studies.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lichý's steam main (2024, chapter 8.2), and sizing against trying every combination. */
class SizingTest {
    private static final List<String> SIZES = List.of("133x4", "159x4.5", "219x6", "273x6.5", "324x8");
    private static final String SERIES = "sizes=" + String.join(" ", SIZES);

    /** At his constant density, with the viscosity that his Reynolds numbers imply. */
    private static Snapshot main(double first, double second, double third) {
        return Routes.of("""
                source plant >a fluid=liquid; density=3.35; viscosity=1.539e-5; pressure=700 kPa
                pipe I a>b diameter=0.359; length=480; friction=broz
                resistance I-fittings b>c diameter=0.359; zeta=7.1
                sink one c> massFlow=%s t/h
                pipe II c>d diameter=0.359; length=75; friction=broz
                resistance II-fittings d>e diameter=0.359; zeta=1.7
                sink two e> massFlow=%s t/h
                pipe III e>f diameter=0.359; length=360; friction=broz
                resistance III-fittings f>g diameter=0.359; zeta=6.6
                sink header g> massFlow=%s t/h
                """.formatted(first - second, second - third, third));
    }

    private static List<Double> column(Findings found, String key) {
        return found.table("pipes").column(key).stream().map(Value::number).toList();
    }

    @Test
    void theWinterAndSummerLinesGetThePublishedSizes() {
        String limits = SERIES + " max-loss=I=69kPa max-loss=II=22kPa max-loss=III=59kPa";
        Findings winter = MoneyTest.run("size", limits, main(19, 12.5, 5.5));
        assertEquals(List.of(0.26, 0.207, 0.15), column(winter, "diameter"));
        double[] published = {53_360, 12_236, 55_083};
        IntStream.range(0, 3)
                .forEach(section -> Routes.assertClose(
                        published[section], column(winter, "loss").get(section), 0.002));
        assertEquals(List.of(0.207, 0.207, 0.15), column(MoneyTest.run("size", limits, main(12, 9, 5)), "diameter"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {350, 450, 550, 600, 650, 670})
    void aConsumersPressureIsMetWithTheLeastPipe(double kilopascals) {
        Snapshot design = main(19, 12.5, 5.5).set("header.minPressure=" + kilopascals + " kPa");
        double least = Double.POSITIVE_INFINITY;
        List<PipeSize> sizes = PipeSeries.parse(String.join(" ", SIZES)).sizes();
        for (int combination = 0; combination < 125; combination++) {
            double[] bores = {
                sizes.get(combination % 5).bore(),
                sizes.get(combination / 5 % 5).bore(),
                sizes.get(combination / 25).bore()
            };
            Snapshot sized = design.map(part -> part.has(SECTIONED__DIAMETER)
                    ? part.with(
                            SECTIONED__DIAMETER, bores[part.id().split("-")[0].length() - 1])
                    : part);
            double amount = 480 * bores[0] + 75 * bores[1] + 360 * bores[2];
            least = amount < least && delivers(sized) >= kilopascals * 1000 ? amount : least;
        }
        assertEquals(
                least,
                MoneyTest.run("size", SERIES, design)
                        .figure("after.lengthTimesBore")
                        .number(),
                1e-9);
    }

    private static double delivers(Snapshot design) {
        try {
            return Routes.ENGINE.solve(design).element("header").inlet().pressure();
        } catch (NoSolutionException e) {
            return 0;
        }
    }

    @Test
    void steamIsSizedToItsRecommendedVelocityEvenFromPipesThatChoke() {
        Snapshot tooSmall = Routes.example("steam-main.csv")
                .map(part -> part.has(SECTIONED__DIAMETER) ? part.with(SECTIONED__DIAMETER, 0.05) : part);
        List<Double> velocities = column(MoneyTest.run("size", "", tooSmall), "velocity");
        assertTrue(velocities.stream().allMatch(velocity -> velocity > 15 && velocity <= 30), velocities::toString);
    }

    @Test
    void aLimitThatNoSizeMeetsIsNamed() {
        assertEquals(
                "II",
                assertThrows(
                                NoSolutionException.class,
                                () -> MoneyTest.run("size", SERIES + " max-loss=II=1Pa", main(19, 12.5, 5.5)))
                        .problem()
                        .element());
    }
}
