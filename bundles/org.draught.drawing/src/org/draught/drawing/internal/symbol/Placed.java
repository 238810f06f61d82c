package org.draught.drawing.internal.symbol;

import java.util.List;
import org.draught.drawing.picture.Box;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.picture.Picture;
import org.draught.drawing.picture.Vec;
import org.draught.model.Part;
import org.draught.model.type.Port;

/** A part with its symbol, somewhere in the drawing. */
public record Placed(Part part, Symbol symbol, Placement placement) {
    public String id() {
        return part.id();
    }

    /** In the drawing's frame. */
    public Socket socket(Port port) {
        return placement.apply(symbol.socket(port));
    }

    public List<Contour> outline() {
        return symbol.outline().stream()
                .map(contour -> contour.map(placement::apply))
                .toList();
    }

    public Box bounds() {
        return Box.union(outline().stream().map(Contour::bounds));
    }

    /** Whether a point is on it, or within the tolerance of it. */
    public boolean contains(Vec point, double tolerance) {
        return outline().stream()
                .anyMatch(shape -> shape.contains(point) || shape.nearest(point).distance(point) <= tolerance);
    }

    public Placed at(Placement other) {
        return new Placed(part, symbol, other);
    }

    /** Moved and turned so that one of its ports meets the target. It stays flipped or not. */
    public Placed meeting(Port port, Socket target) {
        return at(Placement.meeting(symbol.socket(port), target, placement.flipped()));
    }

    /** Uncoloured, with the flow as drawn. */
    public Picture picture() {
        return Picture.of(symbol.marks(port -> false).stream()
                .map(mark -> mark.map(placement::apply, 1))
                .toList());
    }
}
