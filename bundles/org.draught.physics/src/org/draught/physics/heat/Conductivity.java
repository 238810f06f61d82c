package org.draught.physics.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.draught.physics.units.Quantity;
import org.jspecify.annotations.Nullable;

/** A solid's thermal conductivity in W/(m K): one number, points by temperature, or a named insulation. */
public final class Conductivity {
    /** Carbon steel, as in Lichý (2024). */
    public static final Conductivity STEEL = of(47);

    private static final int MAX_LENGTH = 2000;
    private static final String FORMS =
            "Write a number such as 0.04 W/(m K), points such as \"50 °C: 0.04; 200 °C: 0.06\", or one of ";

    private final double[] temperatures;
    private final double[] values;
    private final @Nullable Material material;
    private final ConductivityCurve curve;

    private Conductivity(double[] temperatures, double[] values, @Nullable Material material) {
        for (double value : values) {
            if (!(value >= 1e-4 && value <= 1000)) {
                throw new IllegalArgumentException(
                        "A thermal conductivity lies between 0.0001 and 1000 W/(m K). Insulation has about 0.04.");
            }
        }
        this.temperatures = temperatures;
        this.values = values;
        this.material = material;
        curve = new ConductivityCurve(temperatures, values);
    }

    /** The same at every temperature. */
    public static Conductivity of(double wattsPerMetreKelvin) {
        return new Conductivity(new double[] {0}, new double[] {wattsPerMetreKelvin}, null);
    }

    /** The materials that {@link #parse} knows. */
    public static List<String> names() {
        return Arrays.stream(Material.values()).map(Material::label).toList();
    }

    /**
     * Reads "0.04 W/(m K)", "50 °C: 0.04; 200 °C: 0.06" or "mineral-wool".
     *
     * @throws IllegalArgumentException with the cause and the cure
     */
    public static Conductivity parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "The conductivity is longer than " + MAX_LENGTH + " characters. Give fewer points.");
        }
        String name = text.strip().replaceAll("[\\s_]+", "-");
        for (Material material : Material.values()) {
            if (material.label().equalsIgnoreCase(name)) {
                return points(material.points, material);
            }
        }
        if (text.contains(":") || text.contains("=")) {
            return points(text, null);
        }
        if (name.isEmpty() || Character.isLetter(name.charAt(0))) {
            throw unreadable(text);
        }
        return of(Quantity.CONDUCTIVITY.parse(text));
    }

    private static Conductivity points(String text, @Nullable Material material) {
        SortedMap<Double, Double> points = new TreeMap<>();
        for (String point : text.strip().split("\\s*(?:[;\\n]|,\\s)\\s*")) {
            String[] parts = point.split("[:=]", -1);
            if (parts.length != 2) {
                throw unreadable(point);
            }
            double temperature = Quantity.TEMPERATURE.parse(parts[0]);
            if (temperature <= 0
                    || temperature > 5000
                    || points.put(temperature, Quantity.CONDUCTIVITY.parse(parts[1])) != null) {
                throw new IllegalArgumentException("The point at " + parts[0].strip()
                        + " is repeated, or outside 0 to 5000 K. Correct its temperature.");
            }
        }
        return new Conductivity(
                points.keySet().stream().mapToDouble(t -> t).toArray(),
                points.values().stream().mapToDouble(k -> k).toArray(),
                material);
    }

    private static IllegalArgumentException unreadable(String text) {
        return new IllegalArgumentException(
                "\"" + text.strip() + "\" is not a conductivity. " + FORMS + String.join(", ", names()) + ".");
    }

    private boolean isConstant() {
        return values.length == 1;
    }

    /** On straight lines between the points, and onwards beyond them. */
    public double at(double temperature) {
        return curve.at(temperature);
    }

    /** The integral mean between two temperatures, which is what a layer with those faces conducts by. */
    public double mean(double from, double to) {
        return isConstant() || Math.abs(to - from) < 1e-3
                ? at((from + to) / 2)
                : (curve.integral(to) - curve.integral(from)) / (to - from);
    }

    /** How much warmer than this the other face is, when ∫k dT across the layer is as given. */
    public double rise(double temperature, double integral) {
        return isConstant()
                ? integral / values[0]
                : curve.temperature(curve.integral(temperature) + integral) - temperature;
    }

    public String source() {
        if (material != null) {
            return Material.SOURCE;
        }
        return equals(STEEL) ? "carbon steel, as in Lichý (2024)" : "given by the user";
    }

    /** Why the figure is doubtful for a layer whose faces have these temperatures, if it is. */
    public Optional<String> caution(double inner, double outer) {
        if (material != null && Math.max(inner, outer) > material.serviceLimit) {
            return Optional.of("The " + material.label() + " reaches "
                    + Quantity.TEMPERATURE.format(Math.max(inner, outer)) + ", above its service limit of "
                    + Quantity.TEMPERATURE.format(material.serviceLimit) + ".");
        }
        double mean = (inner + outer) / 2;
        double last = temperatures[temperatures.length - 1];
        if (!isConstant() && (mean < temperatures[0] || mean > last)) {
            return Optional.of("The conductivity is known from " + Quantity.TEMPERATURE.format(temperatures[0]) + " to "
                    + Quantity.TEMPERATURE.format(last) + ", and is extrapolated to the layer's mean of "
                    + Quantity.TEMPERATURE.format(mean) + ".");
        }
        return Optional.empty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conductivity that
                && material == that.material
                && Arrays.equals(temperatures, that.temperatures)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Text that {@link #parse} reads back as an equal conductivity. */
    @Override
    public String toString() {
        if (material != null) {
            return material.label();
        }
        StringJoiner text = new StringJoiner("; ");
        for (int i = 0; i < values.length; i++) {
            String where = temperatures[i] == 0 ? "" : Quantity.TEMPERATURE.write(temperatures[i]) + ": ";
            text.add(where + Quantity.CONDUCTIVITY.write(values[i]));
        }
        return text.toString();
    }
}
