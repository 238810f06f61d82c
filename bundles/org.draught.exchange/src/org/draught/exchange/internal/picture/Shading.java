package org.draught.exchange.internal.picture;

import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY;

import java.util.HashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.draught.drawing.Annotation;
import org.draught.drawing.Colouring;
import org.draught.drawing.Drawings;
import org.draught.drawing.picture.Picture;
import org.draught.model.type.Port;
import org.draught.physics.units.Numbers;
import org.draught.physics.units.Quantity;
import org.draught.physics.units.Unit;
import org.draught.physics.units.UnitSystem;
import org.draught.solver.result.Branch;
import org.draught.solver.result.ElementResult;
import org.draught.solver.result.Solution;

/** The figure by which the drawing of a solved route is coloured and labelled. */
public enum Shading {
    NONE("Nothing", Quantity.PRESSURE_DIFFERENCE, ElementResult::loss),
    LOSS("Loss", Quantity.PRESSURE_DIFFERENCE, Shading::loss),
    VELOCITY("Velocity", Quantity.VELOCITY, Shading::velocity),
    PRESSURE(
            "Total pressure, absolute",
            Quantity.PRESSURE,
            element -> element.outlet().pressure()),
    TEMPERATURE("Temperature", Quantity.TEMPERATURE, element -> element.outlet().temperature());

    private final String label;
    private final Quantity quantity;
    private final ToDoubleFunction<ElementResult> value;

    Shading(String label, Quantity quantity, ToDoubleFunction<ElementResult> value) {
        this.label = label;
        this.quantity = quantity;
        this.value = value;
    }

    public String label() {
        return label;
    }

    public Annotation annotate(Solution solution, UnitSystem units) {
        // One unit serves a whole drawing, so that its labels compare at a glance.
        Quantity difference = Quantity.PRESSURE_DIFFERENCE.suiting(solution.totalLoss());
        var values = new HashMap<String, Double>();
        if (this != NONE) {
            solution.elements().forEach(element -> values.put(element.id(), value.applyAsDouble(element)));
        }
        return Annotation.IDS
                .withLabels(part -> solution.find(part.id())
                        .map(element -> label(element, difference, units))
                        .orElse(List.of(part.id())))
                .withColouring(new Colouring(label, this == LOSS ? difference : quantity, units, values))
                .withReversed((part, port) -> solution.find(part.id())
                        .filter(element -> massFlow(element, port) < 0)
                        .isPresent());
    }

    /** Laid out, coloured and labelled. */
    public Picture draw(Solution solution, UnitSystem units) {
        return Drawings.picture(solution.snapshot(), annotate(solution, units));
    }

    private List<String> label(ElementResult element, Quantity difference, UnitSystem units) {
        if (this != NONE && this != LOSS) {
            double figure = value.applyAsDouble(element);
            return Double.isNaN(figure)
                    ? List.of(element.id())
                    : List.of(element.id(), brief(figure, quantity, this == PRESSURE ? 5 : 3, units));
        }
        if (element.part().is(BOUNDARY)) {
            return List.of(element.id(), Quantity.MASS_FLOW.format(element.massFlow(), units));
        }
        if (element.drained() > 0) {
            return List.of(element.id(), "drains " + brief(element.drained(), Quantity.MASS_FLOW, 2, units));
        }
        return element.duty()
                .map(duty -> List.of(
                        element.id(),
                        (duty.pressureRise() < 0 ? "" : "+") + brief(duty.pressureRise(), difference, 3, units),
                        Quantity.POWER.format(duty.power(), units)))
                .orElseGet(() -> List.of(
                        element.id(),
                        brief(element.loss(), difference, 3, units),
                        "Σ " + brief(element.cumulativeLoss(), difference, 3, units)));
    }

    private static String brief(double value, Quantity quantity, int digits, UnitSystem units) {
        Unit unit = quantity.unit(units);
        return unit.label(Numbers.format(unit.fromSi(value), digits));
    }

    private static double loss(ElementResult element) {
        return element.part().is(BOUNDARY) || element.duty().isPresent() ? Double.NaN : element.loss();
    }

    /** An element with no section has none. */
    private static double velocity(ElementResult element) {
        return element.velocity() == 0
                        && (element.massFlow() != 0 || element.part().is(BOUNDARY))
                ? Double.NaN
                : element.velocity();
    }

    private static double massFlow(ElementResult element, Port port) {
        return switch (port) {
            case FROM -> element.inlet().massFlow();
            case TO -> element.outlet().massFlow();
            case BRANCH -> element.branch().map(Branch::massFlow).orElse(0.0);
        };
    }
}
