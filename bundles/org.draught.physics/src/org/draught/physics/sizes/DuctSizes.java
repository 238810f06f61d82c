package org.draught.physics.sizes;

import java.util.List;

/** Round sheet-metal ducts. */
public final class DuctSizes {
    /** The recommended and the additional diameters of EN 1506, in millimetres; recalled, and not confirmed. */
    public static final List<Integer> EN_1506 = List.of(
            63, 80, 100, 125, 150, 160, 200, 250, 300, 315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120,
            1250);

    private DuctSizes() {}
}
