package org.draught.drawing.internal.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.picture.Vec;
import org.draught.drawing.symbol.SymbolBuilder;
import org.draught.model.type.Port;

/** The axis of a duct that turns, built run by run from the origin along x. */
final class Centreline {
    /** Where the axis is, and the way across to one wall for each unit of half-width. */
    private record Station(Vec at, Vec across) {}

    private final List<Station> stations = new ArrayList<>(List.of(new Station(Vec.ZERO, new Vec(0, 1))));
    private Vec at = Vec.ZERO;
    private double direction;

    Centreline run(double length) {
        at = at.ahead(length, direction);
        stations.add(new Station(at, Vec.polar(1, direction + 90)));
        return this;
    }

    /** Turns on the spot at the end of the last run. */
    Centreline mitre(double angle) {
        stations.set(
                stations.size() - 1,
                new Station(at, Vec.polar(1 / Math.cos(Math.toRadians(angle / 2)), direction + angle / 2 + 90)));
        direction += angle;
        return this;
    }

    Centreline arc(double radius, double angle) {
        double side = Math.signum(angle);
        Vec centre = at.ahead(radius, direction + side * 90);
        int pieces = (int) Math.ceil(Math.abs(angle) / 7.5);
        for (int i = 1; i <= pieces; i++) {
            double heading = direction + angle * i / pieces;
            at = centre.ahead(radius, heading - side * 90);
            stations.add(new Station(at, Vec.polar(1, heading + 90)));
        }
        direction += angle;
        return this;
    }

    /** The line at a distance to the right of the axis. */
    Contour offset(double distance) {
        return new Contour(
                stations.stream()
                        .map(station -> station.at.plus(station.across.times(distance)))
                        .toList(),
                false);
    }

    /** The line from wall to wall at each corner. */
    List<Contour> seams(double half) {
        return stations.subList(1, stations.size() - 1).stream()
                .map(station -> Contour.through(
                        station.at.plus(station.across.times(half)), station.at.minus(station.across.times(half))))
                .toList();
    }

    /** Draws the duct, with any other shapes that open into it, and its ports. */
    SymbolBuilder draw(SymbolBuilder builder, Contour... others) {
        double half = builder.width(Port.FROM) / 2;
        Contour shape = offset(-half).then(offset(half).reversed()).close();
        return builder.body(Stream.concat(Stream.of(shape), Stream.of(others)).toArray(Contour[]::new))
                .port(Port.FROM, Vec.ZERO, 180)
                .port(Port.TO, at, direction);
    }
}
