package org.draught.physics.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rounds numbers for reading, the same way in every locale. */
public final class Numbers {
    private static final Pattern WHOLE_PART = Pattern.compile("-?\\d+");

    private Numbers() {}

    /** At most this many significant digits, but a whole number keeps all of its own; no trailing zeros. */
    public static String format(double value, int significantDigits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : (value > 0 ? "∞" : "-∞");
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        if (size != 0 && (size < 1e-4 || size >= 1e9)) {
            BigDecimal rounded = exact.round(new MathContext(significantDigits)).stripTrailingZeros();
            int exponent = rounded.precision() - rounded.scale() - 1;
            return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        int wholeDigits = exact.precision() - exact.scale();
        return exact.round(new MathContext(Math.max(significantDigits, wholeDigits)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A fixed number of decimals, for columns; never "-0.0". */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : format(value, 1);
    }

    /** A printed number with a fixed space between its thousands. Its decimals and any unit behind it stay as they are. */
    public static String grouped(String number) {
        Matcher whole = WHOLE_PART.matcher(number);
        return whole.lookingAt()
                ? whole.group().replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\u00a0") + number.substring(whole.end())
                : number;
    }
}
