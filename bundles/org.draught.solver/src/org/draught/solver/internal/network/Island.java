package org.draught.solver.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connected part of the route, which is solved by itself. */
final class Island {
    final List<Node> nodes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Wye> wyes = new ArrayList<>();
    final List<Drain> drains = new ArrayList<>();
    final List<Boundary> boundaries = new ArrayList<>();

    /** Boundaries that give both pressure and flow. Each takes one sized machine or one free boundary to meet. */
    final List<Boundary> targets = new ArrayList<>();

    final List<Link> sizedMachines = new ArrayList<>();

    /** Boundaries that give neither pressure nor flow. */
    final List<Boundary> freeBoundaries = new ArrayList<>();

    /** The nodes in the order of the flow, as last followed. */
    final List<Node> flowOrder = new ArrayList<>();

    /** A node of a closed circuit, which is held at its first temperature. */
    @Nullable
    Node held;

    /** Its source that is first by id, so that the order of rows does not matter. */
    Boundary firstSource() {
        return boundaries.stream()
                .filter(boundary -> boundary.isSource)
                .min(Comparator.comparing(boundary -> boundary.part.id()))
                .orElseThrow();
    }
}
