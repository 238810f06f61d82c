package org.draught.drawing.chart;

/**
 * One point of a series, in SI. A y that is not finite leaves a gap.
 *
 * @param low the other edge of a band, or the foot of a floating bar; otherwise NaN
 * @param key by which it is selected; may be empty
 */
public record Datum(double x, double y, double low, String key) {
    public static Datum of(double x, double y) {
        return of(x, y, "");
    }

    public static Datum of(double x, double y, String key) {
        return new Datum(x, y, Double.NaN, key);
    }

    /** For a band or a floating bar. */
    public static Datum between(double x, double low, double high) {
        return new Datum(x, high, low, "");
    }

    /** Whether it is drawn. */
    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y);
    }
}
