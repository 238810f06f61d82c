package org.draught.drawing.symbol;

import org.draught.drawing.picture.Colour;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.picture.Mark;
import org.draught.drawing.picture.Vec;
import org.draught.model.type.Port;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Draws one symbol, back to front, in the manner of the built-in ones. The flow enters at the origin and runs along x.
 * Lengths are pixels, y points down, and angles are clockwise degrees.
 *
 * @noimplement Draught hands one to a {@link SymbolProvider}, and may add methods.
 */
public interface SymbolBuilder {
    /** The drawn width of a bore in metres. The scale is compressed: 26 mm gives 7, 2600 mm gives 44. */
    static double widthOf(double bore) {
        return Math.max(6, Math.min(72, 30 * Math.pow(bore, 0.4)));
    }

    /** The drawn length of a run in metres: 2 m gives 43, 6 km gives 204. */
    static double lengthOf(double length) {
        return Math.min(240, Math.round(28 + 22 * Math.log1p(Math.max(0, length) / 2)));
    }

    /** The drawn width at a port: of the element's section or, if it has none, of its neighbour's. */
    double width(Port port);

    /** Closed shapes that the fluid fills, drawn as one with a wall round it. */
    SymbolBuilder body(Contour... shapes);

    /** A closed shape with a wall round it. */
    SymbolBuilder area(Contour shape, Colour fill);

    /** A straight body of this length, with its two ports. */
    SymbolBuilder duct(double length);

    /** An inlet at the origin and an outlet straight ahead. */
    SymbolBuilder through(double length);

    /** A port with its flange. Its direction points out of the element. */
    SymbolBuilder port(Port port, Vec at, double direction);

    /** A port with no flange, for one that is seldom used. */
    SymbolBuilder hiddenPort(Port port, Vec at, double direction);

    /** Shows the flow through a port; the drawing turns it round when that flow is reversed. */
    SymbolBuilder arrow(Port port, Vec at, double direction);

    /** A line like a duct's wall. */
    SymbolBuilder wall(Contour line);

    /** A thin line on a body. */
    SymbolBuilder detail(Contour line);

    /** A plate or blade on a body. */
    SymbolBuilder plate(Contour line);

    /** A small filled shape on a body. */
    SymbolBuilder solid(Contour shape);

    /** Anything else, such as a text. */
    SymbolBuilder mark(Mark mark);

    /** Claims an area that no body covers, so that labels and other elements keep clear of it. */
    SymbolBuilder cover(Contour shape);

    /** Says, for the property form's sketch, which distance a field gives. Its line is drawn at the offset. */
    SymbolBuilder distance(EAttribute field, Vec from, Vec to, Vec offset);

    /** Says, for the property form's sketch, which angle a field gives. Its arc is drawn at the radius. */
    SymbolBuilder angle(EAttribute field, Vec vertex, double radius, double from, double to);
}
