package org.draught.drawing.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A path of straight pieces. Curves are cut so finely that a painter needs nothing else. */
public record Contour(List<Vec> points, boolean isClosed) {
    private static final double DEGREES_A_PIECE = 7.5;

    public Contour {
        points = List.copyOf(points);
    }

    /** Through x₁, y₁, x₂, y₂, …. */
    public static Contour open(double... coordinates) {
        return new Contour(pairs(coordinates), false);
    }

    /** Through x₁, y₁, x₂, y₂, … and back to the start. */
    public static Contour closed(double... coordinates) {
        return new Contour(pairs(coordinates), true);
    }

    /** Open. */
    public static Contour through(Vec... points) {
        return new Contour(List.of(points), false);
    }

    /** Open. Angles run clockwise from the x axis. */
    public static Contour arc(Vec centre, double radius, double fromDegrees, double toDegrees) {
        double step = radius < 6 ? 3 * DEGREES_A_PIECE : DEGREES_A_PIECE;
        int pieces = Math.max(1, (int) Math.ceil(Math.abs(toDegrees - fromDegrees) / step));
        var points = new ArrayList<Vec>();
        for (int i = 0; i <= pieces; i++) {
            points.add(centre.ahead(radius, fromDegrees + (toDegrees - fromDegrees) * i / pieces));
        }
        return new Contour(points, false);
    }

    public static Contour circle(Vec centre, double radius) {
        List<Vec> points = arc(centre, radius, 0, 360).points;
        return new Contour(points.subList(1, points.size()), true);
    }

    /** A box with rounded corners. */
    public static Contour rounded(Box box, double radius) {
        Box inner = box.grown(-radius);
        return arc(new Vec(inner.right(), inner.top()), radius, -90, 0)
                .then(arc(new Vec(inner.right(), inner.bottom()), radius, 0, 90))
                .then(arc(new Vec(inner.left(), inner.bottom()), radius, 90, 180))
                .then(arc(new Vec(inner.left(), inner.top()), radius, 180, 270))
                .close();
    }

    private static List<Vec> pairs(double[] coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Vec(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    /** This and the next as one open path. */
    public Contour then(Contour next) {
        return new Contour(Stream.concat(points.stream(), next.points.stream()).toList(), false);
    }

    public Contour reversed() {
        var backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Contour(backwards, isClosed);
    }

    public Contour close() {
        return new Contour(points, true);
    }

    /** Mirrored about the x axis. */
    public Contour mirrored() {
        return map(point -> new Vec(point.x(), -point.y()));
    }

    /** With every point moved. */
    public Contour map(UnaryOperator<Vec> change) {
        var changed = new Vec[points.size()];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.apply(points.get(i));
        }
        return new Contour(List.of(changed), isClosed);
    }

    public Box bounds() {
        return Box.of(points);
    }

    /** Whether it is closed and the point lies inside. */
    public boolean contains(Vec point) {
        boolean inside = false;
        for (int i = 0; isClosed && i < points.size(); i++) {
            Vec a = points.get(i);
            Vec b = points.get((i + 1) % points.size());
            if (a.y() > point.y() != b.y() > point.y()
                    && point.x() < a.x() + (point.y() - a.y()) / (b.y() - a.y()) * (b.x() - a.x())) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** The point on the path that is nearest to another. */
    public Vec nearest(Vec point) {
        Vec best = points.get(0);
        for (int i = isClosed ? 0 : 1; i < points.size(); i++) {
            Vec candidate = point.nearestOn(points.get(Math.floorMod(i - 1, points.size())), points.get(i));
            best = candidate.distance(point) < best.distance(point) ? candidate : best;
        }
        return best;
    }
}
