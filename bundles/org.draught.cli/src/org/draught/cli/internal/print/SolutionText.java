package org.draught.cli.internal.print;

import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY;
import static org.draught.model.equipment.EquipmentPackage.Literals.PUMP;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.draught.cli.internal.frame.Terminal;
import org.draught.model.Assumption;
import org.draught.model.internal.Spelling;
import org.draught.physics.units.Quantity;
import org.draught.physics.units.Unit;
import org.draught.physics.units.UnitSystem;
import org.draught.solver.result.Branch;
import org.draught.solver.result.Duty;
import org.draught.solver.result.ElementResult;
import org.draught.solver.result.Line;
import org.draught.solver.result.PortState;
import org.draught.solver.result.Solution;
import org.draught.solver.result.Stage;
import org.draught.solver.result.Warning;
import org.jspecify.annotations.Nullable;

/** A solution as a person reads it. */
public final class SolutionText {
    private static final int MOST_IDS = 12;

    /** A line of the table: an element, or the branch of a junction. */
    private record Leg(ElementResult element, @Nullable Branch branch) {
        double pick(double own, ToDoubleFunction<Branch> ofBranch) {
            return branch == null ? own : ofBranch.applyAsDouble(branch);
        }

        /** NaN for a boundary or a machine, which has no loss to show. */
        double ifLossy(double value) {
            return element.duty().isPresent() || element.part().is(BOUNDARY) ? Double.NaN : value;
        }

        double ifHasSection(double value) {
            return element.velocity() == 0 && element.massFlow() != 0 ? Double.NaN : value;
        }

        double ifAny(double value) {
            return branch != null || value == 0 ? Double.NaN : value;
        }
    }

    private final Terminal terminal;
    private final Solution solution;
    private final UnitSystem units;
    private final Quantity losses;

    public SolutionText(Terminal terminal, Solution solution, UnitSystem units) {
        this.terminal = terminal;
        this.solution = solution;
        this.units = units;
        losses = Quantity.PRESSURE_DIFFERENCE.suiting(solution.totalLoss());
    }

    public void print(List<Warning> warnings) {
        elements();
        terminal.line("");
        boundaries();
        terminal.line("");
        totals();
        for (ElementResult element : solution.elements()) {
            if (element.duty().isPresent()) {
                machine(element, element.duty().get());
            }
        }
        TextTable.list(terminal, "Defaults assumed", defaults());
        TextTable.list(terminal, "Warnings", warnings);
    }

    private void elements() {
        var legs = new ArrayList<Leg>();
        for (ElementResult element : solution.elements()) {
            legs.add(new Leg(element, null));
            element.branch().ifPresent(branch -> legs.add(new Leg(element, branch)));
        }
        Figures<Leg> table = new Figures<>(legs)
                .text("Element", leg -> leg.element.id())
                .text("Type", leg -> leg.element.part().type().name() + (leg.branch == null ? "" : ", branch"))
                .number(
                        "Flow",
                        unit(Quantity.MASS_FLOW),
                        "",
                        0,
                        leg -> leg.pick(leg.element.massFlow(), Branch::massFlow))
                .number(
                        "Velocity",
                        unit(Quantity.VELOCITY),
                        "",
                        1,
                        leg -> leg.ifHasSection(leg.element.velocity() == 0 ? leg.ifLossy(0) : leg.element.velocity()))
                .number(
                        "ζ",
                        unit(Quantity.NUMBER),
                        "",
                        3,
                        leg -> leg.ifHasSection(leg.ifLossy(leg.pick(leg.element.zeta(), Branch::zeta))))
                .number("Loss", unit(losses), "", 1, leg -> leg.ifLossy(leg.pick(leg.element.loss(), Branch::loss)))
                .number(
                        "Cumulative",
                        unit(losses),
                        "",
                        1,
                        leg -> leg.pick(leg.element.cumulativeLoss(), Branch::cumulativeLoss));
        if (solution.heatLoss() != 0) {
            table.number("Heat loss", unit(Quantity.HEAT_FLOW), "", 1, leg -> leg.ifAny(leg.element.heatLoss()));
        }
        if (solution.elements().stream()
                .anyMatch(element -> element.surfaceTemperature().isPresent())) {
            table.number(
                    "Surface",
                    unit(Quantity.TEMPERATURE),
                    "",
                    1,
                    leg -> leg.element.surfaceTemperature().orElse(Double.NaN));
        }
        if (solution.elements().stream().anyMatch(element -> element.drained() != 0)) {
            table.number("Drained", unit(Quantity.MASS_FLOW), "", 0, leg -> leg.ifAny(leg.element.drained()));
        }
        if (solution.condensate() != 0) {
            table.number("Condensate", unit(Quantity.MASS_FLOW), "", 0, leg -> leg.ifAny(leg.element.condensate()));
        }
        table.print(terminal);
        terminal.line(
                "Losses are of total pressure, without the part due to height. ζ refers to the velocity beside it.");
    }

    private void boundaries() {
        List<ElementResult> ends = solution.elements().stream()
                .filter(element -> element.part().is(BOUNDARY))
                .toList();
        Unit pressure = unit(Quantity.PRESSURE);
        new Figures<>(ends)
                .text("Boundary", ElementResult::id)
                .number(
                        "Total pressure",
                        pressure,
                        " absolute",
                        3,
                        end -> end.inlet().pressure())
                .number(
                        "Total pressure",
                        unit(losses),
                        " gauge",
                        1,
                        end -> end.inlet().pressure() - end.inlet().airPressure())
                .number(
                        "Temperature",
                        unit(Quantity.TEMPERATURE),
                        "",
                        1,
                        end -> end.inlet().temperature())
                .number(
                        "Flow",
                        unit(Quantity.VOLUME_FLOW),
                        " actual",
                        0,
                        end -> end.inlet().volumeFlow())
                .print(terminal);
    }

    private void totals() {
        var pairs = new ArrayList<List<String>>();
        List<Stage> path = solution.criticalPath();
        String along = path.isEmpty()
                ? ""
                : ", from " + path.get(0).element().id() + " to "
                        + path.get(path.size() - 1).element().id();
        pairs.add(List.of("Total loss", losses.format(solution.totalLoss(), units) + along));
        addIfAny(pairs, "Input power", Quantity.POWER, solution.power());
        addIfAny(pairs, "Heat loss", Quantity.HEAT_FLOW, solution.heatLoss());
        addIfAny(pairs, "Condensate", Quantity.MASS_FLOW, solution.condensate());
        var methods = new LinkedHashSet<String>();
        for (ElementResult element : solution.elements()) {
            methods.add(element.method());
        }
        methods.remove("");
        if (!methods.isEmpty()) {
            pairs.add(List.of("Method", String.join(", ", methods)));
        }
        if (!solution.snapshot().name().isEmpty()) {
            pairs.add(List.of("Variant", solution.snapshot().name()));
        }
        TextTable.pairs(terminal, "", pairs);
    }

    private void addIfAny(List<List<String>> pairs, String label, Quantity quantity, double value) {
        if (value != 0) {
            pairs.add(List.of(label, quantity.format(value, units)));
        }
    }

    private void machine(ElementResult machine, Duty duty) {
        terminal.line("");
        terminal.line("Duty of " + machine.part().type() + " \"" + machine.id() + "\""
                + (duty.isSized() ? ", sized to the route" : ""));
        PortState inlet = machine.inlet();
        String rise = losses.format(duty.pressureRise(), units);
        if (machine.part().is(PUMP)) {
            rise += ", a head of " + Quantity.LENGTH.format(duty.pressureRise() / (inlet.density() * 9.80665), units);
        }
        TextTable.pairs(
                terminal,
                "  ",
                List.of(
                        List.of("Total pressure rise", rise),
                        List.of(
                                "Flow",
                                Quantity.MASS_FLOW.format(machine.massFlow(), units) + ", "
                                        + Quantity.VOLUME_FLOW.format(duty.volumeFlow(), units)
                                        + " actual at the inlet"),
                        List.of(
                                "Inlet",
                                Quantity.PRESSURE.format(inlet.pressure(), units) + " total, absolute; "
                                        + Quantity.TEMPERATURE.format(inlet.temperature(), units) + "; "
                                        + Quantity.DENSITY.format(inlet.density(), units)),
                        List.of(
                                "Input power",
                                Quantity.POWER.format(duty.power(), units) + " at an efficiency of "
                                        + Quantity.FRACTION.format(duty.efficiency(), units))));
    }

    private List<String> defaults() {
        var lines = new ArrayList<String>();
        for (Assumption each : Assumption.of(solution.snapshot())) {
            lines.add(
                    each.field().name() + " = " + each.format(units) + ": " + Spelling.list(each.elements(), MOST_IDS));
        }
        return lines;
    }

    /** The working of one element. */
    public void explain(String id) {
        terminal.line("Element " + id + ", " + solution.element(id).part().type());
        for (Line line : solution.explain(id)) {
            boolean isHeading = line.kind() == Line.Kind.HEADING;
            if (isHeading) {
                terminal.line("");
            }
            terminal.line((isHeading ? "" : "  ") + line.format(units));
        }
    }

    private Unit unit(Quantity quantity) {
        return quantity.unit(units);
    }
}
