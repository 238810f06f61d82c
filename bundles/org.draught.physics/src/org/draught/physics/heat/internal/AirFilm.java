package org.draught.physics.heat.internal;

/**
 * Air at the mean of the surface's temperature and its own, an ideal gas that follows Sutherland's laws.
 *
 * @param reynolds of the wind, on the outer diameter
 */
record AirFilm(double conductivity, double reynolds, double rayleigh) {
    static final double PRANDTL = 0.71;

    private static final double GAS_CONSTANT = 287.053;
    private static final double GRAVITY = 9.80665;

    /** @param excess how much warmer than the air the surface is */
    static AirFilm of(Surroundings air, double excess, double diameter) {
        double t = air.temperature() + excess / 2;
        double power = t / 273 * Math.sqrt(t / 273);
        double conductivity = 0.0241 * power * (273 + 194) / (t + 194);
        double kinematic = 1.716e-5 * power * (273 + 111) / (t + 111) * GAS_CONSTANT * t / air.pressure();
        double grashof = GRAVITY * Math.abs(excess) / t * diameter * diameter * diameter / (kinematic * kinematic);
        return new AirFilm(conductivity, air.wind() * diameter / kinematic, grashof * PRANDTL);
    }
}
