package org.draught.physics.heat.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.draught.physics.heat.Conductivity;
import org.draught.physics.internal.Roots;
import org.draught.physics.units.Quantity;

/**
 * The real conductivity of insulation in service, from a measurement. The wall's layers of insulation keep their
 * thickness, and all get the one conductivity that explains what was measured.
 */
public record InsulationSurvey(LineWall wall, double fluidTemperature, InnerFilm film, Surroundings air) {
    private static final double LEAST = 1e-3;
    private static final double MOST = 10;

    public InsulationSurvey {
        if (!wall.isInsulated()) {
            throw new IllegalArgumentException(
                    "The line has no insulation whose conductivity could be found. Give its thickness.");
        }
        if (!(Math.abs(fluidTemperature - air.temperature()) > 1e-3)) {
            throw new IllegalArgumentException(
                    "The fluid is as warm as the air, so no heat flows. Measure while the line is hot.");
        }
    }

    /**
     * In W/(m K), from a loss in W/m.
     *
     * @throws IllegalArgumentException if no insulation could give it
     */
    public double conductivityFromLoss(double perMetre) {
        return solve(HeatLoss::perMetre, perMetre, Quantity.HEAT_FLOW_PER_LENGTH, "loss");
    }

    /**
     * In W/(m K). The answer leans on wind and emissivity far more than that from a loss does.
     *
     * @throws IllegalArgumentException if no insulation could give it
     */
    public double conductivityFromSurface(double surfaceTemperature) {
        return solve(HeatLoss::surfaceTemperature, surfaceTemperature, Quantity.TEMPERATURE, "surface temperature");
    }

    /** The heat flow with insulation of this conductivity, for showing the working. */
    public HeatLoss with(double conductivity) {
        List<Layer> layers = wall.layers().stream()
                .map(layer -> layer.kind() == Layer.Kind.INSULATION
                        ? new Layer(layer.kind(), layer.thickness(), Conductivity.of(conductivity))
                        : layer)
                .toList();
        return wall.withLayers(layers).heatLoss(fluidTemperature, film, air);
    }

    private double solve(ToDoubleFunction<HeatLoss> figure, double measured, Quantity quantity, String name) {
        double logarithm = Roots.between(
                log -> figure.applyAsDouble(with(Math.exp(log))) - measured, Math.log(LEAST), Math.log(MOST), 1e-12);
        if (Double.isNaN(logarithm)) {
            throw new IllegalArgumentException("No insulation gives a " + name + " of " + quantity.format(measured)
                    + " here: conductivities from 0.001 to 10 W/(m K) give "
                    + quantity.format(figure.applyAsDouble(with(LEAST)))
                    + " to " + quantity.format(figure.applyAsDouble(with(MOST)))
                    + ". Check the measurement, the temperatures and the thickness.");
        }
        return Math.exp(logarithm);
    }
}
