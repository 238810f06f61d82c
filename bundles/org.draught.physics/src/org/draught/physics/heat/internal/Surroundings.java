package org.draught.physics.heat.internal;

/** The air round a line: kelvin, absolute pascals, and wind across the line in m/s. */
public record Surroundings(double temperature, double pressure, double wind) {
    public Surroundings {
        if (!(temperature > 0 && pressure > 0 && wind >= 0 && Double.isFinite(temperature + pressure + wind))) {
            throw new IllegalArgumentException(
                    "The surrounding air needs an absolute temperature and pressure above zero, and a wind that is not negative.");
        }
    }
}
