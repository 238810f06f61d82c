package org.draught.drawing.internal.symbol;

import static org.draught.model.route.RoutePackage.Literals.ELEMENT__FLIPPED;
import static org.draught.model.route.RoutePackage.Literals.ELEMENT__ROTATION;
import static org.draught.model.route.RoutePackage.Literals.ELEMENT__X;
import static org.draught.model.route.RoutePackage.Literals.ELEMENT__Y;

import java.util.Optional;
import org.draught.drawing.picture.Vec;
import org.draught.model.Part;

/** Puts a symbol in the drawing: mirrored about its x axis if flipped, then rotated clockwise, then moved. */
public record Placement(double x, double y, double rotation, boolean flipped) {
    public static final Placement ORIGIN = new Placement(0, 0, 0, false);

    private static final double FARTHEST = 1e8;

    public Placement {
        rotation = (rotation % 360 + 360) % 360;
    }

    /** Empty unless the part has both x and y, within reach. */
    public static Optional<Placement> of(Part part) {
        return part.given(ELEMENT__X) instanceof Double x
                        && part.given(ELEMENT__Y) instanceof Double y
                        && Math.abs(x) + Math.abs(y) < FARTHEST
                ? Optional.of(new Placement(x, y, part.number(ELEMENT__ROTATION, 0), part.flag(ELEMENT__FLIPPED)))
                : Optional.empty();
    }

    /** The placement at which a socket of a symbol, given in the symbol's frame, meets the target face to face. */
    public static Placement meeting(Socket own, Socket target, boolean flipped) {
        double rotation = target.direction() + 180 - (flipped ? -own.direction() : own.direction());
        var turned = new Placement(0, 0, rotation, flipped);
        return turned.moved(target.at().minus(turned.apply(own.at())));
    }

    /** The part with this placement in its fields, rounded to keep files tidy. */
    public Part on(Part part) {
        return part.with(ELEMENT__X, Math.round(x * 100) / 100.0)
                .with(ELEMENT__Y, Math.round(y * 100) / 100.0)
                .with(ELEMENT__ROTATION, rotation == 0 ? null : (Object) (Math.round(rotation * 1e4) / 1e4))
                .with(ELEMENT__FLIPPED, flipped ? Boolean.TRUE : null);
    }

    /** The part with no placement, for the automatic layout to place. */
    public static Part removedFrom(Part part) {
        return part.with(ELEMENT__X, null)
                .with(ELEMENT__Y, null)
                .with(ELEMENT__ROTATION, null)
                .with(ELEMENT__FLIPPED, null);
    }

    public Placement moved(Vec by) {
        return new Placement(x + by.x(), y + by.y(), rotation, flipped);
    }

    /** Turned clockwise about a point of the drawing. */
    public Placement rotated(double degrees, Vec pivot) {
        Vec origin = new Vec(x, y).minus(pivot).rotated(degrees).plus(pivot);
        return new Placement(origin.x(), origin.y(), rotation + degrees, flipped);
    }

    /** Mirrored about its own inlet axis. */
    public Placement flip() {
        return new Placement(x, y, rotation, !flipped);
    }

    /** From the symbol's frame to the drawing's. */
    public Vec apply(Vec point) {
        return (flipped ? new Vec(point.x(), -point.y()) : point)
                .rotated(rotation)
                .plus(x, y);
    }

    public Socket apply(Socket socket) {
        return new Socket(apply(socket.at()), turn(socket.direction()), socket.width());
    }

    /** Where something placed within this frame lies in the drawing. */
    public Placement apply(Placement inner) {
        Vec origin = apply(new Vec(inner.x, inner.y));
        return new Placement(origin.x(), origin.y(), turn(inner.rotation), flipped != inner.flipped);
    }

    private double turn(double direction) {
        return ((rotation + (flipped ? -direction : direction)) % 360 + 360) % 360;
    }
}
