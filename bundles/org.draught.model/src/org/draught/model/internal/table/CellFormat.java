package org.draught.model.internal.table;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What a workbook's number format makes of a number.
 *
 * @param unit "%", or a unit that the format prints after the number, as {@code 0 "mm"} does; otherwise empty
 * @param isPercent whether the number is shown a hundred times larger
 */
record CellFormat(Cell.Kind kind, String unit, boolean isPercent) {
    static final CellFormat PLAIN = new CellFormat(Cell.Kind.NUMBER, "", false);

    private static final int LONGEST = 100;
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*\\]|[_*].");
    private static final double SECONDS_A_DAY = 86_400;

    /** @param id of which the small ones are the standard's own formats, which a file need not spell out */
    static CellFormat of(int id, String code) {

        String section = code.substring(0, Math.min(code.length(), LONGEST)).split(";", -1)[0];
        var words = new StringBuilder();
        String marks = LITERAL.matcher(section).replaceAll(literal -> {
            words.append(
                    Objects.requireNonNullElse(literal.group(1), Objects.requireNonNullElse(literal.group(2), "")));
            return "";
        });
        if (id >= 14 && id <= 22 || marks.matches("(?i).*[dmyh].*") && !marks.matches(".*[0#?].*")) {
            return new CellFormat(Cell.Kind.DATE, "", false);
        }
        if (id == 9 || id == 10 || marks.contains("%")) {
            return new CellFormat(Cell.Kind.NUMBER, "%", true);
        }
        String unit = words.toString().strip();
        return new CellFormat(
                Cell.Kind.NUMBER, unit.matches(".*[\\p{L}°%].*") && Heading.isUnit(unit) ? unit : "", false);
    }

    String text(double value, boolean countsFrom1904) {
        if (kind == Cell.Kind.DATE) {
            LocalDateTime time = LocalDateTime.of(1899, 12, 30, 0, 0)
                    .plusDays(countsFrom1904 ? 1462 : 0)
                    .plusSeconds(Math.round(value * SECONDS_A_DAY));
            if (value < 1) {
                return time.toLocalTime().toString();
            }
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
        BigDecimal number =
                BigDecimal.valueOf(value).scaleByPowerOfTen(isPercent ? 2 : 0).stripTrailingZeros();
        return unit.isEmpty() ? number.toPlainString() : number.toPlainString() + " " + unit;
    }
}
