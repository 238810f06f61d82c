package org.draught.drawing.internal.symbol;

import org.draught.drawing.picture.Vec;

/**
 * Where a port is drawn.
 *
 * @param direction out of the element, in degrees clockwise from the right
 * @param width of the duct there
 */
public record Socket(Vec at, double direction, double width) {
    /** Whether the two are at one point, so that no connector is needed. */
    public boolean touches(Socket other) {
        return at.distance(other.at) < 1;
    }

    /** The point at a distance in front of it. */
    public Vec ahead(double distance) {
        return at.ahead(distance, direction);
    }
}
