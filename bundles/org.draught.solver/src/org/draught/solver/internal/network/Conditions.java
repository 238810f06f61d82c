package org.draught.solver.internal.network;

import static org.draught.model.equipment.EquipmentPackage.Literals.BOUNDARY__PRESSURE;
import static org.draught.model.equipment.EquipmentPackage.Literals.SOURCE__FLUID;
import static org.draught.model.equipment.EquipmentPackage.Literals.SOURCE__QUALITY;

import java.util.List;
import java.util.stream.Stream;
import org.draught.model.InputException;
import org.draught.model.Part;
import org.draught.model.internal.Spelling;
import org.draught.physics.fluid.OutOfRangeException;

/** Sorts an island's boundaries by their role, and refuses a set that does not decide the flow or overdecides it. */
final class Conditions {
    private static final int MOST_NAMED = 8;

    private Conditions() {}

    static InputException noSource(List<Part> parts) {
        return new InputException(parts.get(0)
                .error(
                        "",
                        "No source feeds " + names(parts.stream())
                                + ". Add one, or join them to the rest of the route."));
    }

    static void sort(Island island) {
        Boundary first = island.firstSource();
        for (Boundary boundary : island.boundaries) {
            if (boundary.isSource && !first.feed.fluid().mixesWith(boundary.feed.fluid())) {
                throw boundary.part.refusal(
                        SOURCE__FLUID,
                        "Its " + boundary.feed.fluid().name() + " would meet the "
                                + first.feed.fluid().name() + " of " + first.part.id()
                                + ", and Draught cannot mix the two. Keep them in separate lines.");
            }
            requireState(boundary);
            if (!boundary.hasFlow) {
                anchor(boundary);
            }
            if (boundary.hasFlow == boundary.hasPressure()) {
                (boundary.hasFlow ? island.targets : island.freeBoundaries).add(boundary);
            }
        }
        if (island.boundaries.stream().noneMatch(Boundary::hasPressure)) {
            throw first.part.refusal(
                    BOUNDARY__PRESSURE,
                    "No pressure is fixed at " + ids(island.boundaries) + ". Give the pressure at one of them.");
        }
        count(island);
    }

    private static void requireState(Boundary boundary) {
        if (boundary.isSource && boundary.hasPressure()) {
            try {
                boundary.feed.at(boundary.givenPressure);
            } catch (OutOfRangeException e) {
                throw new InputException(boundary.part.error(
                        boundary.part.has(SOURCE__QUALITY) ? "quality" : "temperature",
                        String.valueOf(e.getMessage())));
            }
            InputException.throwErrors(
                    boundary.feed.misfit(boundary.givenPressure).stream().toList());
        }
    }

    private static void anchor(Boundary boundary) {
        Boundary other = boundary.node.anchor;
        if (other != null) {
            throw boundary.part.refusal(
                    BOUNDARY__PRESSURE,
                    "It meets " + other.part.id()
                            + " at one node and neither gives a flow, so nothing decides what passes between them. Give one a flow, or put an element between them.");
        }
        boundary.node.anchor = boundary;
    }

    private static void count(Island island) {
        List<Part> unknown = Stream.concat(
                        island.sizedMachines.stream().map(link -> link.member.part),
                        island.freeBoundaries.stream().map(boundary -> boundary.part))
                .toList();
        if (island.targets.size() > unknown.size()) {
            throw island.targets
                    .get(island.targets.size() - 1)
                    .part
                    .refusal(
                            BOUNDARY__PRESSURE,
                            "There are too many conditions: both pressure and flow are given at " + ids(island.targets)
                                    + (unknown.isEmpty()
                                            ? ", and nothing is free to meet them"
                                            : ", and only " + names(unknown.stream()) + " can meet them")
                                    + ". Remove a pressure or a flow at one of " + ids(island.boundaries)
                                    + ", or add a fan or pump to be sized.");
        }
        if (island.targets.size() < unknown.size()) {
            throw new InputException(unknown.get(0)
                    .error(
                            "",
                            "There are too few conditions to decide " + names(unknown.stream())
                                    + ". Each machine to be sized, and each boundary with neither pressure nor flow, needs one boundary that gives both."
                                    + " Give a curve, a pressureRise, a pressure or a flow."));
        }
        if (island.boundaries.stream().allMatch(boundary -> boundary.hasFlow)) {
            throw island.boundaries
                    .get(0)
                    .part
                    .refusal(
                            BOUNDARY__PRESSURE,
                            "There are too many conditions: a flow is given at every one of " + ids(island.boundaries)
                                    + ". Give one of them a pressure in place of its flow.");
        }
    }

    static InputException undecided(Island island) {
        return new InputException(
                island.targets
                        .get(0)
                        .part
                        .error(
                                "",
                                "The pressure and flow given at " + ids(island.targets)
                                        + " cannot be met by changing the rise of a sized machine or the pressure of a free boundary. Give both at a boundary that depends on it."));
    }

    private static String ids(List<Boundary> boundaries) {
        return names(boundaries.stream().map(boundary -> boundary.part));
    }

    private static String names(Stream<Part> parts) {
        return Spelling.list(parts.map(Part::id).toList(), MOST_NAMED);
    }
}
