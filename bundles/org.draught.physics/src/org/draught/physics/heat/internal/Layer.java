package org.draught.physics.heat.internal;

import org.draught.physics.heat.Conductivity;

/** One shell of a line's wall, with its thickness in metres. */
public record Layer(Kind kind, double thickness, Conductivity conductivity) {
    /** What a layer is for. */
    public enum Kind {
        WALL,
        INSULATION,
        CLADDING
    }

    public Layer {
        if (!(thickness >= 0 && Double.isFinite(thickness))) {
            throw new IllegalArgumentException("A layer needs a thickness of zero or more.");
        }
    }
}
