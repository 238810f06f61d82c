package org.draught.exchange.internal;

import static org.draught.model.route.RoutePackage.Literals.CONDUIT;

import org.draught.model.type.Field;
import org.draught.physics.units.FlowRate;
import org.draught.physics.units.Pressure;
import org.draught.physics.units.Quantity;
import org.draught.physics.units.UnitSystem;

/** The words that describe a field in a list of types. */
public final class FieldNotes {
    private FieldNotes() {}

    /** That of a bare number; empty if it has none. */
    public static String unit(Field field) {
        Class<?> kind = field.attribute().getEAttributeType().getInstanceClass();
        Quantity quantity = kind == FlowRate.class ? Quantity.VOLUME_FLOW : field.quantity();
        return (kind == Pressure.class ? Quantity.PRESSURE : quantity)
                .unit(UnitSystem.SI)
                .symbol();
    }

    /** What is written in it: a unit, the choices, or the kind of value. */
    public static String takes(Field field) {
        if (field.quantity() == Quantity.TEMPERATURE) {
            return "°C, K or °F, stated";
        }
        return switch (field.kind()) {
            case COUNT -> "whole number";
            case FLAG -> "yes, no";
            case CHOICE -> String.join(", ", field.choices());
            case NUMBER ->
                unit(field).isEmpty()
                        ? (field.quantity() == Quantity.FRACTION ? "0.5 or 50 %" : "number")
                        : unit(field);
            case TEXT, VALUE -> unit(field).isEmpty() ? "text" : unit(field);
        };
    }

    /** What holds if it is left empty. */
    public static String otherwise(Field field) {
        return field.isRequired() ? "required" : field.defaultText().orElse("");
    }

    public static String meaning(Field field) {
        return field.help()
                + field.condition()
                        .map(condition -> " Used if " + condition + ".")
                        .orElse("");
    }

    /** Whether it belongs to elements in general rather than to a type. */
    public static boolean isCommon(Field field) {
        return field.attribute().getEContainingClass().isSuperTypeOf(CONDUIT);
    }
}
