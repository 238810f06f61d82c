package org.draught.exchange.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.file.internal.Limits;

/** Counts the cells of one file as they are read, and refuses it as soon as it is past a limit. */
final class Budget {
    private static final int MOST_ROWS = Limits.MOST_ELEMENTS + 1_000;
    private static final int MOST_CELLS = 2_000_000;
    private static final int MOST_IN_ROW = 1_000;
    static final int LONGEST_CELL = 32_767;
    private static final int MOST_SHARED = 10_000;

    private final Map<String, String> shared = new HashMap<>();
    private int rows;
    private int cells;
    private int texts;
    private int characters;

    Row row(int number, List<Cell> filled) {
        if (++rows > MOST_ROWS) {
            throw Limits.tooManyElements();
        }
        cells(filled.size());
        return new Row(number, List.copyOf(filled));
    }

    void cells(int count) {
        cells += count;
        limit(cells, MOST_CELLS, "filled cells");
    }

    /** The text to keep. Most cells of a large list repeat a few texts, which are then held once. */
    String text(String text) {
        characters += text.length();
        limit(characters, Limits.MOST_BYTES, "characters");
        limit(++texts, 2 * MOST_CELLS, "texts");
        String known = shared.size() < MOST_SHARED ? shared.putIfAbsent(text, text) : shared.get(text);
        return known == null ? text : known;
    }

    static void limit(int count, int most, String things) {
        if (count > most) {
            throw new InputException(
                    "The file has more than " + most + " " + things + ", the most that Draught reads. Split it.");
        }
    }

    /** Adds a cell to its row, unless it is blank. */
    static void add(List<Cell> row, int number, int column, String text, Cell.Kind kind) {
        if (text.length() > LONGEST_CELL || row.size() >= MOST_IN_ROW) {
            throw new InputException(Problem.error(
                    "row " + number + ", column " + Cell.letters(column),
                    "Draught reads at most " + MOST_IN_ROW + " cells in a row and " + LONGEST_CELL
                            + " characters in a cell. Check that this is the right file."));
        }
        String trimmed = Cell.trim(text);
        if (!trimmed.isEmpty()) {
            row.add(new Cell(column, trimmed, kind));
        }
    }
}
