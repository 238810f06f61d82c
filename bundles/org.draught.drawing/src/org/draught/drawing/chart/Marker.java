package org.draught.drawing.chart;

/** A named point, or a named line across the chart where x or y is NaN. It is read against the left axis. */
public record Marker(double x, double y, String text) {
    /** An upright line. */
    public static Marker atX(double x, String text) {
        return new Marker(x, Double.NaN, text);
    }

    /** A level line. */
    public static Marker atY(double y, String text) {
        return new Marker(Double.NaN, y, text);
    }
}
