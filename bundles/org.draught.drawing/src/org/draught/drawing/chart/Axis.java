package org.draught.drawing.chart;

import java.util.List;
import java.util.Optional;
import org.draught.physics.units.Quantity;
import org.draught.physics.units.Unit;
import org.draught.physics.units.UnitSystem;

/** What runs along one side of a chart. Immutable. */
public final class Axis {

    private final String label;
    private final Quantity quantity;
    private final List<String> categories;
    private final boolean includesZero;
    private final Optional<Unit> unit;

    private Axis(String label, Quantity quantity, List<String> categories, boolean includesZero, Optional<Unit> unit) {
        this.label = label;
        this.quantity = quantity;
        this.categories = List.copyOf(categories);
        this.includesZero = includesZero;
        this.unit = unit;
    }

    /** For money and other plain numbers, use {@link Quantity#NUMBER} and name the unit in the label. */
    public static Axis of(String label, Quantity quantity) {
        return new Axis(label, quantity, List.of(), false, Optional.empty());
    }

    /** An x axis with a column for each name, at the values 0, 1, 2, …. */
    public static Axis ofCategories(String label, List<String> categories) {
        return new Axis(label, Quantity.NUMBER, categories, false, Optional.empty());
    }

    /** Reaching to zero, whatever the values. */
    public Axis fromZero() {
        return new Axis(label, quantity, categories, true, unit);
    }

    /** In this unit, whatever the unit system. */
    public Axis in(Unit other) {
        return new Axis(label, quantity, categories, includesZero, Optional.of(other));
    }

    public Unit unit(UnitSystem system) {
        return unit.orElse(quantity.unit(system));
    }

    /** The label with its unit. */
    public String title(UnitSystem system) {
        String symbol = unit(system).symbol();
        return symbol.isEmpty() ? label : label + ", " + symbol;
    }

    public String label() {
        return label;
    }

    public Quantity quantity() {
        return quantity;
    }

    /** Names for the values 0, 1, 2, … of an x axis; empty for a numeric one. */
    public List<String> categories() {
        return categories;
    }

    public boolean includesZero() {
        return includesZero;
    }

    /** The unit that is shown in place of the unit system's. */
    public Optional<Unit> unit() {
        return unit;
    }
}
