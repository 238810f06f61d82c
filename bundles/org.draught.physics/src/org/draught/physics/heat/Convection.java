package org.draught.physics.heat;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How air carries heat off a horizontal cylinder. Each method has one formula for still air and one for wind, and the
 * greater coefficient holds, so that the loss has no step as the wind dies.
 */
public enum Convection {
    /** Churchill and Chu (1975) in still air, Churchill and Bernstein (1977) in wind. The default. */
    CHURCHILL,
    /** Brož's dimensional formulas, as in Lichý (2024), eq. 7 and 12. */
    BROZ,
    /** Churchill and Chu in still air, Ma and Duan (2020) in wind. */
    MA_DUAN;

    public static List<String> names() {
        return Arrays.stream(values()).map(Convection::toString).toList();
    }

    /** @throws IllegalArgumentException with the cause and the cure */
    public static Convection parse(String text) {
        String letters = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[^A-Za-z0-9]", "");
        for (Convection method : values()) {
            if (method.name().replace("_", "").equalsIgnoreCase(letters)) {
                return method;
            }
        }
        throw new IllegalArgumentException("The convection method \"" + text.strip() + "\" is unknown. Use one of "
                + String.join(", ", names()) + ".");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
