package org.draught.physics.heat.internal;

import java.util.List;

/** The emissivity of a kind of outer surface, for pick-lists. */
public record Emissivity(String surface, double value, String source) {
    private static final String LICHY = "Lichý (2024), table 1";

    public static final Emissivity GALVANISED_SHEET = new Emissivity("Galvanised sheet", 0.26, LICHY);
    /** Lichý's table has 0.30 for oxidised steel, which would understate a bare pipe's loss. */
    public static final Emissivity BARE_STEEL =
            new Emissivity("Bare carbon steel", 0.8, "US Department of Energy, MEASUR pipe insulation calculator");

    public static List<Emissivity> all() {
        return List.of(
                new Emissivity("Bright aluminium foil", 0.05, LICHY),
                new Emissivity("Aluminium sheet, lightly oxidised", 0.13, LICHY),
                new Emissivity("Stainless sheet", 0.15, LICHY),
                new Emissivity("Aluminium-zinc sheet", 0.18, LICHY),
                GALVANISED_SHEET,
                BARE_STEEL,
                new Emissivity("White paint", 0.85, LICHY),
                new Emissivity("Black paint", 0.92, LICHY),
                new Emissivity("Mineral wool, unclad", 0.94, LICHY));
    }
}
