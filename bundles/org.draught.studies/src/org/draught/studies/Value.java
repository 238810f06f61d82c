package org.draught.studies;

import org.draught.model.internal.Flags;
import org.draught.physics.units.Numbers;
import org.draught.physics.units.Quantity;
import org.draught.physics.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * One figure or cell of a study's findings.
 *
 * @param number in SI; NaN for text and for none
 * @param text the text itself; for money its unit, such as "EUR/year"; for none, why there is none
 */
public record Value(Kind kind, double number, Quantity quantity, String text) {
    /** A cell with nothing to say. */
    public static final Value BLANK = none("");

    /** How it is shown, and what it is in JSON. */
    public enum Kind {
        NUMBER,
        COUNT,
        MONEY,
        TEXT,
        FLAG,
        NONE
    }

    /** None, if the number is not finite. */
    public static Value of(double number, Quantity quantity) {
        return Double.isFinite(number) ? new Value(Kind.NUMBER, number, quantity, "") : BLANK;
    }

    public static Value of(String text) {
        return new Value(Kind.TEXT, Double.NaN, Quantity.NUMBER, text);
    }

    public static Value of(boolean flag) {
        return new Value(Kind.FLAG, flag ? 1 : 0, Quantity.NUMBER, Flags.write(flag));
    }

    public static Value count(long count) {
        return new Value(Kind.COUNT, count, Quantity.NUMBER, "");
    }

    /** An amount whose unit no unit system changes: "EUR", "CZK/(m year)", "years", or none at all. */
    public static Value money(double amount, String unit) {
        return Double.isFinite(amount) ? new Value(Kind.MONEY, amount, Quantity.NUMBER, unit) : BLANK;
    }

    /** Null in JSON; a reader sees the reason, such as "no solution" or "never". */
    public static Value none(String reason) {
        return new Value(Kind.NONE, Double.NaN, Quantity.NUMBER, reason);
    }

    /** The same, shown in the unit that suits it and others up to this SI size. */
    Value among(double size) {
        return new Value(kind, number, quantity.suiting(size), text);
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.COUNT || kind == Kind.MONEY;
    }

    /** For JSON: a Double in SI, a Long, a Boolean, a String, or null. */
    public @Nullable Object plain() {
        return switch (kind) {
            case NUMBER, MONEY -> (Object) number;
            case COUNT -> (Object) (long) number;
            case FLAG -> (Object) (number != 0);
            case TEXT -> text;
            case NONE -> null;
        };
    }

    /** May be empty. */
    public String unit(UnitSystem system) {
        return kind == Kind.MONEY ? text : quantity.unit(system).symbol();
    }

    /** Unrounded, in {@link #unit}: for a spreadsheet's cell. */
    public double in(UnitSystem system) {
        return quantity.unit(system).fromSi(number);
    }

    /** Rounded for reading, without its unit. */
    public String formatBare(UnitSystem system) {
        return isNumeric() ? Numbers.format(in(system), 4) : text;
    }

    /** Rounded for reading, with its unit. */
    public String format(UnitSystem system) {
        if (kind == Kind.NUMBER) {
            return quantity.format(number, system);
        }
        return kind == Kind.MONEY ? (formatBare(system) + " " + text).strip() : formatBare(system);
    }
}
