package org.draught.drawing.internal;

import org.draught.physics.units.Quantity;

/** Keeps large figures short, alike in labels, totals and charts. */
public final class Magnitudes {
    private static final double LARGE_DIFFERENCE = 2e4;

    private Magnitudes() {}

    /** The quantity in whose units to show pressure differences up to this one, in Pa: large ones in kPa or psi. */
    public static Quantity forDifferences(double largest) {
        return Math.abs(largest) < LARGE_DIFFERENCE ? Quantity.PRESSURE_DIFFERENCE : Quantity.PRESSURE;
    }
}
