package org.draught.exchange.internal.report;

import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY;
import static org.draught.model.equipment.EquipmentPackage.Literals.MACHINE__CURVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.draught.model.type.Port;
import org.draught.physics.units.Quantity;
import org.draught.solver.result.Duty;
import org.draught.solver.result.ElementResult;
import org.draught.solver.result.PortState;
import org.draught.solver.result.Solution;
import org.draught.solver.result.Stage;
import org.draught.solver.result.Warning;
import org.draught.studies.Table;

/** The tables of a solution. */
final class Results {
    /** An element, or the branch of a junction. */
    private record Leg(
            String name,
            ElementResult element,
            double massFlow,
            double zeta,
            double loss,
            double cumulativeLoss,
            PortState inlet,
            PortState outlet) {
        double ifLoses(double value) {
            return element.part().is(BOUNDARY) || element.duty().isPresent() ? Double.NaN : value;
        }

        double ifHasSection(double value) {
            return element.velocity() == 0 && massFlow != 0 ? Double.NaN : value;
        }
    }

    private Results() {}

    private static List<Leg> legs(Solution solution) {
        var legs = new ArrayList<Leg>();
        for (ElementResult element : solution.elements()) {
            legs.add(new Leg(
                    element.id(),
                    element,
                    element.massFlow(),
                    element.zeta(),
                    element.loss(),
                    element.cumulativeLoss(),
                    element.inlet(),
                    element.outlet()));
            boolean isInlet = element.part().type().isInlet(Port.BRANCH);
            element.branch()
                    .ifPresent(branch -> legs.add(new Leg(
                            element.id() + " (branch)",
                            element,
                            branch.massFlow(),
                            branch.zeta(),
                            branch.loss(),
                            branch.cumulativeLoss(),
                            isInlet ? branch.port() : element.inlet(),
                            isInlet ? element.outlet() : branch.port())));
        }
        return legs;
    }

    static Table losses(Solution solution) {
        return Table.of("losses", "Losses", legs(solution))
                .text(Table.ELEMENT, "Element", Leg::name)
                .text("type", "Type", leg -> leg.element.part().type().name())
                .number("massFlow", "Mass flow", Quantity.MASS_FLOW, Leg::massFlow)
                .number("velocity", "Velocity", Quantity.VELOCITY, leg -> leg.ifHasSection(leg.element.velocity()))
                .number("reynolds", "Re", Quantity.NUMBER, leg -> leg.ifLoses(leg.ifHasSection(leg.element.reynolds())))
                .number("zeta", "ζ", Quantity.NUMBER, leg -> leg.ifLoses(leg.ifHasSection(leg.zeta)))
                .number("loss", "Loss", Quantity.PRESSURE_DIFFERENCE, leg -> leg.ifLoses(leg.loss))
                .number("cumulativeLoss", "Cumulative", Quantity.PRESSURE_DIFFERENCE, Leg::cumulativeLoss)
                .build();
    }

    static Table states(Solution solution) {
        return Table.of("states", "Absolute pressures and temperatures", legs(solution))
                .text(Table.ELEMENT, "Element", Leg::name)
                .number("inlet.pressure", "Total in", Quantity.PRESSURE, leg -> leg.inlet.pressure())
                .number("outlet.pressure", "Total out", Quantity.PRESSURE, leg -> leg.outlet.pressure())
                .number("inlet.staticPressure", "Static in", Quantity.PRESSURE, leg -> leg.inlet.staticPressure())
                .number("outlet.staticPressure", "Static out", Quantity.PRESSURE, leg -> leg.outlet.staticPressure())
                .number("inlet.temperature", "Temp. in", Quantity.TEMPERATURE, leg -> leg.inlet.temperature())
                .number("outlet.temperature", "Temp. out", Quantity.TEMPERATURE, leg -> leg.outlet.temperature())
                .number("outlet.density", "Density out", Quantity.DENSITY, leg -> leg.outlet.density())
                .build();
    }

    static Table heat(Solution solution) {
        List<ElementResult> cooling = solution.elements().stream()
                .filter(element -> element.heatLoss() != 0 || element.condensate() != 0 || element.drained() != 0)
                .toList();
        Table.Builder<ElementResult> table = Table.of("heat", "Heat and condensate", cooling)
                .text(Table.ELEMENT, "Element", ElementResult::id)
                .number("heatLoss", "Heat loss", Quantity.HEAT_FLOW, ElementResult::heatLoss)
                .number("condensate", "Condensate", Quantity.MASS_FLOW, ElementResult::condensate);
        if (cooling.stream().anyMatch(element -> element.drained() != 0)) {
            table.number("drained", "Drained", Quantity.MASS_FLOW, ElementResult::drained);
        }
        if (cooling.stream().anyMatch(element -> element.surfaceTemperature().isPresent())) {
            table.number(
                    "surface",
                    "Outer surface",
                    Quantity.TEMPERATURE,
                    element -> element.surfaceTemperature().orElse(Double.NaN));
        }
        return table.build();
    }

    static Table machines(Solution solution) {
        Function<ElementResult, Duty> duty = element -> element.duty().orElseThrow();
        return Table.of(
                        "machines",
                        "Fans and pumps",
                        solution.elements().stream()
                                .filter(element -> element.duty().isPresent())
                                .toList())
                .text(Table.ELEMENT, "Element", ElementResult::id)
                .number(
                        "volumeFlow",
                        "Actual flow at inlet",
                        Quantity.VOLUME_FLOW,
                        element -> duty.apply(element).volumeFlow())
                .number(
                        "density",
                        "Density at inlet",
                        Quantity.DENSITY,
                        element -> element.inlet().density())
                .number(
                        "pressureRise",
                        "Total pressure rise",
                        Quantity.PRESSURE_DIFFERENCE,
                        element -> duty.apply(element).pressureRise())
                .number(
                        "efficiency",
                        "Efficiency",
                        Quantity.FRACTION,
                        element -> duty.apply(element).efficiency())
                .number(
                        "power",
                        "Input power",
                        Quantity.POWER,
                        element -> duty.apply(element).power())
                .text(
                        "isSized",
                        "Rise",
                        element -> duty.apply(element).isSized()
                                ? "as needed"
                                : element.part().has(MACHINE__CURVE) ? "from its curve" : "given")
                .build();
    }

    static Table largest(Solution solution, int count) {
        List<Stage> stages = solution.criticalPath().stream()
                .filter(stage -> stage.loss() > 0)
                .sorted(Comparator.comparingDouble(stage -> -stage.loss()))
                .limit(count)
                .toList();
        return Table.of("largest", "Largest losses on the path that loses most", stages)
                .text(Table.ELEMENT, "Element", stage -> stage.element().id())
                .text("type", "Type", stage -> stage.element().part().type().name())
                .number("loss", "Loss", Quantity.PRESSURE_DIFFERENCE, Stage::loss)
                .number("share", "Share of the total", Quantity.FRACTION, stage -> stage.loss() / solution.totalLoss())
                .build();
    }

    /** @param setting marks the subscripts of a message */
    static Table warnings(String title, List<Warning> warnings, UnaryOperator<String> setting) {
        return Table.of("warnings", title, warnings)
                .text(Table.ELEMENT, "Element", Warning::element)
                .text(
                        "kind",
                        "Kind",
                        warning ->
                                warning.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .text("message", "Warning", warning -> setting.apply(warning.message()))
                .build();
    }
}
