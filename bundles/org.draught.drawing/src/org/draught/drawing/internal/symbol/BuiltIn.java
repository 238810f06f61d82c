package org.draught.drawing.internal.symbol;

import static org.draught.model.equipment.EquipmentPackage.Literals.AMBIENT;
import static org.draught.model.equipment.EquipmentPackage.Literals.ECONOMICS;
import static org.draught.model.equipment.EquipmentPackage.Literals.FAN;
import static org.draught.model.equipment.EquipmentPackage.Literals.PIPE;
import static org.draught.model.equipment.EquipmentPackage.Literals.PUMP;
import static org.draught.model.equipment.EquipmentPackage.Literals.QUENCHER;
import static org.draught.model.equipment.EquipmentPackage.Literals.REDUCING_VALVE;
import static org.draught.model.equipment.EquipmentPackage.Literals.RESISTANCE;
import static org.draught.model.equipment.EquipmentPackage.Literals.SINK;
import static org.draught.model.equipment.EquipmentPackage.Literals.SOURCE;
import static org.draught.model.equipment.EquipmentPackage.Literals.TRAP;
import static org.draught.model.fittings.FittingsPackage.Literals.BEND;
import static org.draught.model.fittings.FittingsPackage.Literals.BEND_PAIR;
import static org.draught.model.fittings.FittingsPackage.Literals.CONDENSER;
import static org.draught.model.fittings.FittingsPackage.Literals.DAMPER;
import static org.draught.model.fittings.FittingsPackage.Literals.ENTRANCE;
import static org.draught.model.fittings.FittingsPackage.Literals.EXIT;
import static org.draught.model.fittings.FittingsPackage.Literals.EXPANSION_LOOP;
import static org.draught.model.fittings.FittingsPackage.Literals.GRID;
import static org.draught.model.fittings.FittingsPackage.Literals.ORIFICE;
import static org.draught.model.fittings.FittingsPackage.Literals.STEP;
import static org.draught.model.fittings.FittingsPackage.Literals.TAPER;
import static org.draught.model.fittings.FittingsPackage.Literals.TUBE_BANK;
import static org.draught.model.fittings.FittingsPackage.Literals.VALVE;
import static org.draught.model.route.RoutePackage.Literals.JUNCTION;
import static org.draught.model.route.RoutePackage.Literals.PLACEHOLDER;

import java.util.List;
import java.util.function.BiConsumer;
import org.draught.drawing.picture.Contour;
import org.draught.drawing.symbol.SymbolBuilder;
import org.draught.model.Part;
import org.draught.model.Sections;
import org.draught.model.type.Port;
import org.draught.model.value.Vanes;
import org.draught.physics.Section;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;

/** Which of Draught's own symbols a part has. A type that extends one of these is drawn like it. */
final class BuiltIn {
    private record Entry(EClass type, BiConsumer<Part, SymbolBuilder> painter) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry(PIPE, DuctSymbols::pipe),
            new Entry(BEND, BendSymbols::bend),
            new Entry(BEND_PAIR, BendSymbols::pair),
            new Entry(EXPANSION_LOOP, BendSymbols::loop),
            new Entry(TAPER, DuctSymbols::taper),
            new Entry(STEP, DuctSymbols::step),
            new Entry(JUNCTION, DuctSymbols::junction),
            new Entry(ENTRANCE, DuctSymbols::entrance),
            new Entry(EXIT, DuctSymbols::exit),
            new Entry(SOURCE, BoundarySymbols::source),
            new Entry(SINK, BoundarySymbols::sink),
            new Entry(AMBIENT, BoundarySymbols::ambient),
            new Entry(FAN, EquipmentSymbols::fan),
            new Entry(PUMP, EquipmentSymbols::pump),
            new Entry(RESISTANCE, EquipmentSymbols::resistance),
            new Entry(QUENCHER, EquipmentSymbols::quencher),
            new Entry(CONDENSER, EquipmentSymbols::condenser),
            new Entry(TUBE_BANK, EquipmentSymbols::tubeBank),
            new Entry(ORIFICE, ObstacleSymbols::orifice),
            new Entry(GRID, ObstacleSymbols::grid),
            new Entry(DAMPER, ObstacleSymbols::damper),
            new Entry(VALVE, ObstacleSymbols::valve),
            new Entry(REDUCING_VALVE, ObstacleSymbols::reducingValve),
            new Entry(TRAP, ObstacleSymbols::trap),
            new Entry(ECONOMICS, BoundarySymbols::economics),
            new Entry(PLACEHOLDER, EquipmentSymbols::placeholder));

    private BuiltIn() {}

    static Symbol symbol(Part part, Easel builder) {
        ENTRIES.stream()
                .filter(entry -> part.is(entry.type))
                .map(Entry::painter)
                .findFirst()
                .orElse(EquipmentSymbols::generic)
                .accept(part, builder);
        return builder.build();
    }

    /** A field's value within what can be drawn, since the input may not have been checked. */
    static double bounded(Part part, EAttribute attribute, double otherwise, double least, double most) {
        double value = part.number(attribute, otherwise);
        return Math.max(least, Math.min(most, Double.isNaN(value) ? otherwise : value));
    }

    /** The real width at the inlet, in metres. */
    static double bore(Part part) {
        return Sections.built(part, Port.FROM).map(Section::width).orElse(1.0);
    }

    /** How many vanes to show. */
    static int vanes(Part part, EAttribute attribute) {
        return part.find(attribute) instanceof Vanes vanes ? Math.min(4, vanes.countOr(3)) : 0;
    }

    /** The closed shape whose one wall runs through x₁, y₁, x₂, y₂, … and whose other mirrors it. */
    static Contour turned(double... wall) {
        return turned(Contour.open(wall));
    }

    static Contour turned(Contour wall) {
        return wall.then(wall.mirrored().reversed()).close();
    }
}
