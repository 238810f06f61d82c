package org.draught.physics.heat.internal;

import java.util.Locale;
import java.util.Optional;
import org.draught.physics.units.Numbers;
import org.draught.physics.units.Quantity;

/** Parts of an insulated line that lose more heat, each worth some metres of the insulated pipe. */
public enum ThermalBridge {
    // Rows by bore, columns by difference in temperature. The source heads its tables for insulated and bare parts
    // the other way round, but a bare part must lose more.
    BARE_VALVE("table 2, whose heading is swapped with table 3's", new double[][] {
        {2.40, 2.70, 3.10, 3.80, 4.70}, {2.50, 2.85, 3.30, 4.10, 5.00}, {2.60, 3.05, 3.60, 4.40, 5.40},
        {2.70, 3.20, 3.80, 4.70, 5.90}, {2.90, 3.40, 4.00, 5.10, 6.20}, {3.00, 3.55, 4.20, 5.50, 6.80},
        {3.30, 3.85, 4.50, 5.80, 7.10}
    }),
    INSULATED_VALVE(
            "table 3, whose heading is swapped with table 2's; its 0.85 at 100 mm and 150 K is read as 0.95",
            new double[][] {
                {0.83, 0.91, 1.00, 1.20, 1.40}, {0.87, 0.95, 1.05, 1.25, 1.45}, {0.91, 1.00, 1.10, 1.30, 1.52},
                {0.95, 1.04, 1.15, 1.35, 1.59}, {0.98, 1.07, 1.17, 1.37, 1.62}, {1.02, 1.11, 1.20, 1.40, 1.65},
                {1.15, 1.22, 1.30, 1.55, 1.75}
            }),
    BARE_FLANGE("table 5, whose heading is swapped with table 6's", new double[][] {
        {1.10, 1.14, 1.20, 1.35, 1.50}, {1.20, 1.24, 1.30, 1.45, 1.60}, {1.30, 1.34, 1.40, 1.55, 1.70},
        {1.40, 1.47, 1.55, 1.70, 1.80}, {1.50, 1.59, 1.70, 1.90, 2.00}, {1.70, 1.74, 1.80, 2.00, 2.20},
        {2.00, 2.04, 2.10, 2.30, 2.50}
    }),
    INSULATED_FLANGE("table 6, whose heading is swapped with table 5's", new double[][] {
        {0.40, 0.41, 0.42, 0.44, 0.47}, {0.44, 0.45, 0.46, 0.48, 0.50}, {0.46, 0.47, 0.48, 0.50, 0.52},
        {0.50, 0.51, 0.51, 0.53, 0.55}, {0.52, 0.53, 0.53, 0.55, 0.57}, {0.54, 0.55, 0.55, 0.57, 0.59},
        {0.59, 0.60, 0.60, 0.62, 0.64}
    }),
    SLIDING_SUPPORT(0.36),
    /** A sliding support with an insulating insert. */
    INSULATED_SUPPORT(0.195),
    /** The same, for a light load. */
    LIGHT_INSULATED_SUPPORT(0.15),
    WELDED_SUPPORT(0.36),
    SPRING_HANGER(0.44),
    ANCHOR(0.81);

    private static final double[] BORES = {0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4};
    private static final double[] DIFFERENCES = {100, 150, 200, 300, 400};

    private final String table;
    private final double[][] lengths;

    ThermalBridge(String table, double[][] lengths) {
        this.table = table;
        this.lengths = lengths;
    }

    ThermalBridge(double length) {
        this("table 4", new double[][] {{length}});
    }

    /** In metres, for this bore and difference between fluid and air. Beyond the table, its edge holds. */
    public double equivalentLength(double bore, double temperatureDifference) {
        if (lengths.length == 1) {
            return lengths[0][0];
        }
        double[] byBore = new double[BORES.length];
        for (int row = 0; row < byBore.length; row++) {
            byBore[row] = interpolate(DIFFERENCES, lengths[row], Math.abs(temperatureDifference));
        }
        return interpolate(BORES, byBore, bore);
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        int i = 1;
        while (i < xs.length - 1 && xs[i] < x) {
            i++;
        }
        double share = Math.max(0, Math.min(1, (x - xs[i - 1]) / (xs[i] - xs[i - 1])));
        return ys[i - 1] + share * (ys[i] - ys[i - 1]);
    }

    public Optional<String> caution(double bore, double temperatureDifference) {
        double difference = Math.abs(temperatureDifference);
        if (lengths.length == 1 || bore >= 0.05 && bore <= 0.4 && difference >= 100 && difference <= 400) {
            return Optional.empty();
        }
        return Optional.of("The heat loss of each " + this
                + " is tabulated for bores of 50 to 400 mm and 100 to 400 K between fluid and air."
                + " The nearest entry is used for " + Quantity.BORE.format(bore) + " and "
                + Numbers.format(difference, 3) + " K.");
    }

    public String source() {
        return "ČSN 72 7006, as in Lichý (2024), " + table;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
