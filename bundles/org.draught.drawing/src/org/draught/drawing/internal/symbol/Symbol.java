package org.draught.drawing.internal.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.draught.drawing.picture.Colour;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.picture.Mark;
import org.draught.model.type.Port;

/**
 * An element's look in its own frame: the flow enters at the origin and runs along x.
 *
 * @param outline closed contours that together cover it; others keep clear of them
 * @param arrows by the port whose flow each shows: its place, its direction as drawn, and the duct's width there
 */
public record Symbol(List<Contour> outline, List<Mark> marks, Map<Port, Socket> sockets, Map<Port, Socket> arrows) {
    public Symbol {
        outline = List.copyOf(outline);
        marks = List.copyOf(marks);
        sockets = ordered(sockets);
        arrows = ordered(arrows);
    }

    private static Map<Port, Socket> ordered(Map<Port, Socket> byPort) {
        return byPort.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(byPort));
    }

    public Socket socket(Port port) {
        return Objects.requireNonNull(sockets.get(port), () -> "The symbol has no port " + port.key());
    }

    /** Whether flipping it moves no port. */
    public boolean isStraight() {
        for (Socket socket : sockets.values()) {
            if (socket.width() > 0 && (socket.at().y() != 0 || socket.direction() % 180 != 0)) {
                return false;
            }
        }
        return true;
    }

    /** Its marks and arrows, with the flow reversed at some ports. */
    public List<Mark> marks(Predicate<Port> isReversed) {
        var all = new ArrayList<>(marks);
        arrows.forEach((port, arrow) -> {
            double size = Math.max(2, Math.min(5, 0.2 * arrow.width()));
            double direction = arrow.direction() + (isReversed.test(port) ? 180 : 0);
            Contour head = Contour.closed(1.1, 0, -0.9, 0.9, -0.4, 0, -0.9, -0.9);
            all.add(new Mark.Fill(
                    head.map(point -> point.times(size).rotated(direction).plus(arrow.at())), Colour.DETAIL));
        });
        return all;
    }
}
