package org.draught.drawing.picture;

import java.util.List;
import java.util.function.UnaryOperator;

/** Marks in the order of painting, on {@link Colour#PAPER}. */
public record Picture(Box bounds, List<Mark> marks) {
    public static final Picture EMPTY = new Picture(Box.EMPTY, List.of());

    public Picture {
        marks = List.copyOf(marks);
    }

    /** Just large enough for its marks. */
    public static Picture of(List<? extends Mark> marks) {
        return new Picture(Box.union(marks.stream().map(Mark::bounds)), List.copyOf(marks));
    }

    public Picture moved(Vec by) {
        return transformed(1, by);
    }

    /** Centred in a box, and shrunk if it is too large for it. */
    public Picture fitted(Box room) {
        double scale = Math.min(
                1, Math.min(room.width() / Math.max(1, bounds.width()), room.height() / Math.max(1, bounds.height())));
        return new Picture(
                room, transformed(scale, room.centre().minus(bounds.centre().times(scale))).marks);
    }

    /** Scaled about the origin, then moved. */
    public Picture transformed(double scale, Vec by) {
        UnaryOperator<Vec> change = point -> point.times(scale).plus(by);
        return new Picture(
                bounds.contour().map(change).bounds(),
                marks.stream().map(mark -> mark.map(change, scale)).toList());
    }

    /** With empty paper on every side. */
    public Picture withMargin(double margin) {
        return new Picture(bounds.grown(margin), marks);
    }
}
