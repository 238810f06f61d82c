package org.draught.drawing.picture;

import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle, in pixels. */
public record Box(double left, double top, double right, double bottom) {
    public static final Box EMPTY = new Box(0, 0, 0, 0);

    /** With this middle and size. */
    public static Box around(Vec centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    /** The smallest that holds the points; empty if there are none. */
    public static Box of(List<Vec> points) {
        double left = Double.POSITIVE_INFINITY;
        double top = left;
        double right = -left;
        double bottom = -left;
        for (Vec point : points) {
            left = Math.min(left, point.x());
            top = Math.min(top, point.y());
            right = Math.max(right, point.x());
            bottom = Math.max(bottom, point.y());
        }
        return points.isEmpty() ? EMPTY : new Box(left, top, right, bottom);
    }

    /** The smallest that holds them all. */
    public static Box union(Stream<Box> boxes) {
        return boxes.reduce(Box::with).orElse(EMPTY);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Vec centre() {
        return new Vec((left + right) / 2, (top + bottom) / 2);
    }

    /** The smallest that holds both. */
    public Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** Larger by the margin on every side. */
    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public boolean contains(Vec point) {
        return left <= point.x() && point.x() <= right && top <= point.y() && point.y() <= bottom;
    }

    /** Boxes that only touch do not. */
    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** The point of this box that is nearest to another. */
    public Vec nearest(Vec point) {
        return new Vec(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
    }

    public Contour contour() {
        return Contour.closed(left, top, right, top, right, bottom, left, bottom);
    }
}
