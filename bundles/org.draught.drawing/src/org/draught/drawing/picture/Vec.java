package org.draught.drawing.picture;

/** A point or a displacement, in pixels. y points down. */
public record Vec(double x, double y) {
    public static final Vec ZERO = new Vec(0, 0);

    /** Exact at right angles, so that straight runs stay straight. */
    public static Vec polar(double length, double degrees) {
        double quarters = degrees / 90;
        if (quarters == Math.rint(quarters)) {
            return switch (Math.floorMod((long) quarters, 4)) {
                case 0 -> new Vec(length, 0);
                case 1 -> new Vec(0, length);
                case 2 -> new Vec(-length, 0);
                default -> new Vec(0, -length);
            };
        }
        return new Vec(length * Math.cos(Math.toRadians(degrees)), length * Math.sin(Math.toRadians(degrees)));
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    public Vec plus(double dx, double dy) {
        return new Vec(x + dx, y + dy);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    /** The point at a distance in a direction from this one. */
    public Vec ahead(double distance, double degrees) {
        return plus(polar(distance, degrees));
    }

    /** The point that share of the way to the other. */
    public Vec towards(Vec other, double share) {
        return new Vec(x + share * (other.x - x), y + share * (other.y - y));
    }

    /** Clockwise about the origin. */
    public Vec rotated(double degrees) {
        Vec turn = polar(1, degrees);
        return new Vec(x * turn.x - y * turn.y, x * turn.y + y * turn.x);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    public double distance(Vec other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** In degrees clockwise from the x axis. */
    public double direction() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    /** The point of a segment that is nearest to this one. */
    public Vec nearestOn(Vec start, Vec end) {
        Vec along = end.minus(start);
        double square = along.dot(along);
        return square == 0
                ? start
                : start.towards(end, Math.max(0, Math.min(1, minus(start).dot(along) / square)));
    }
}
