package org.draught.drawing.internal.symbol;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.draught.drawing.picture.Colour;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.picture.Mark;
import org.draught.drawing.picture.Vec;

/** What a field measures in a sketch. Its arrowheads keep their size however the sketch is scaled. */
sealed interface Dimension {
    /** The points that must be in view, in the sketch's frame. */
    List<Vec> extent();

    List<Mark> marks(UnaryOperator<Vec> frame);

    private static Mark line(Contour contour, double width) {
        return new Mark.Stroke(contour, Colour.ACCENT, width);
    }

    private static Mark head(Vec tip, double direction) {
        return new Mark.Fill(
                Contour.through(tip, tip.ahead(-7, direction + 20), tip.ahead(-7, direction - 20))
                        .close(),
                Colour.ACCENT);
    }

    /** Between two points, and drawn at an offset from them. */
    record Distance(Vec from, Vec to, Vec offset) implements Dimension {
        @Override
        public List<Vec> extent() {
            return List.of(from, to, from.plus(offset), to.plus(offset));
        }

        @Override
        public List<Mark> marks(UnaryOperator<Vec> frame) {
            Vec start = frame.apply(from.plus(offset));
            Vec end = frame.apply(to.plus(offset));
            double direction = end.minus(start).direction();
            // Where there is no room between them, the arrows come from outside.
            double outside = start.distance(end) < 18 ? 12 : 0;
            double turn = outside > 0 ? 180 : 0;
            return List.of(
                    line(Contour.through(frame.apply(from), start), 0.7),
                    line(Contour.through(frame.apply(to), end), 0.7),
                    line(Contour.through(start.ahead(-outside, direction), end.ahead(outside, direction)), 1.2),
                    head(start, direction + 180 + turn),
                    head(end, direction + turn));
        }
    }

    /** Between two rays from a vertex. */
    record Angle(Vec vertex, double radius, double from, double to) implements Dimension {
        @Override
        public List<Vec> extent() {
            return Stream.concat(Stream.of(vertex), Contour.arc(vertex, 1.1 * radius, from, to).points().stream())
                    .toList();
        }

        @Override
        public List<Mark> marks(UnaryOperator<Vec> frame) {
            double side = 90 * Math.signum(to - from);
            Contour arc = Contour.arc(vertex, radius, from, to).map(frame);
            double turn =
                    arc.points().get(0).distance(arc.points().get(arc.points().size() - 1)) < 16 ? 180 : 0;
            return List.of(
                    line(
                            Contour.through(vertex.ahead(1.1 * radius, from), vertex, vertex.ahead(1.1 * radius, to))
                                    .map(frame),
                            0.7),
                    line(arc, 1.2),
                    head(frame.apply(vertex.ahead(radius, from)), from - side + turn),
                    head(frame.apply(vertex.ahead(radius, to)), to + side + turn));
        }
    }
}
