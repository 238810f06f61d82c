package org.draught.exchange.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.file.internal.InputFiles;

/**
 * The rows of a table that are not empty.
 *
 * @param name empty unless it is needed to tell the sheets of a workbook apart
 */
public record Sheet(String name, List<Row> rows) {
    /** How many rows of titles may stand above a header. */
    static final int HEADER_DEPTH = 100;

    /**
     * Reads a workbook or CSV text, as the content shows and whatever the file is called.
     *
     * @param headerScore how many of the wanted columns a row names
     */
    public static List<Sheet> read(byte[] bytes, ToIntFunction<Row> headerScore, Consumer<Problem> warnings) {
        if (isWorkbook(bytes)) {
            return WorkbookReader.read(bytes);
        }
        if (startsWith(bytes, "\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV.");
        }
        return List.of(CsvReader.read(InputFiles.text(bytes, warnings), headerScore));
    }

    public static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, "PK\u0003\u0004");
    }

    private static boolean startsWith(byte[] bytes, String mark) {
        return new String(bytes, 0, Math.min(bytes.length, mark.length()), StandardCharsets.ISO_8859_1).equals(mark);
    }

    /** The position among the rows of the first that scores best; -1 if none scores. */
    public int header(ToIntFunction<Row> score) {
        int best = -1;
        int bestScore = 0;
        for (int i = 0; i < Math.min(rows.size(), HEADER_DEPTH); i++) {
            int here = score.applyAsInt(rows.get(i));
            // Under a row of group titles, a merged cell repeats some names beside the real ones.
            boolean isFuller = here > 0
                    && here == bestScore
                    && best == i - 1
                    && rows.get(i).cells().size() > rows.get(best).cells().size();
            if (here > bestScore || isFuller) {
                best = i;
                bestScore = here;
            }
        }
        return best;
    }

    public String place(Row row) {
        return (name.isEmpty() ? "" : "sheet " + name + ", ") + "row " + row.number();
    }

    public String place(Row row, int column) {
        return place(row) + ", column " + Cell.letters(column);
    }
}
