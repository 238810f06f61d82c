package org.draught.drawing.chart;

import java.util.List;
import java.util.Optional;
import org.draught.drawing.picture.Colour;

/** Points that belong together. One with no name is left out of the legend. */
public final class Series {

    /** How it is drawn. A step holds each y until the next x. Bars of several series stand side by side. */
    public enum Kind {
        BAND,
        BAR,
        STEP,
        LINE,
        POINTS
    }

    private final Kind kind;
    private final String name;
    private final List<Datum> data;
    private final boolean isOnRight;
    private final boolean isDashed;
    private final Optional<Colour> colour;

    private Series(
            Kind kind, String name, List<Datum> data, boolean isOnRight, boolean isDashed, Optional<Colour> colour) {
        this.kind = kind;
        this.name = name;
        this.data = List.copyOf(data);
        this.isOnRight = isOnRight;
        this.isDashed = isDashed;
        this.colour = colour;
    }

    public static Series of(Kind kind, String name, List<Datum> data) {
        return new Series(kind, name, data, false, false, Optional.empty());
    }

    /** Read against the chart's right axis. */
    public Series onRight() {
        return new Series(kind, name, data, true, isDashed, colour);
    }

    public Series dashed() {
        return new Series(kind, name, data, isOnRight, true, colour);
    }

    /** In place of the next colour in turn. */
    public Series in(Colour other) {
        return new Series(kind, name, data, isOnRight, isDashed, Optional.of(other));
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public List<Datum> data() {
        return data;
    }

    public boolean isOnRight() {
        return isOnRight;
    }

    public boolean isDashed() {
        return isDashed;
    }

    /** Empty for the next colour in turn. */
    public Optional<Colour> colour() {
        return colour;
    }
}
