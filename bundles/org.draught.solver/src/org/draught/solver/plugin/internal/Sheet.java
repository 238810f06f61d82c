package org.draught.solver.plugin.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.file.internal.Limits;
import org.draught.model.internal.Spelling;

/** Splits a catalogue into rows. What stands above the headings is a title, and a row that starts with # a comment. */
final class Sheet {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_TITLE_LINES = 100;
    private static final Pattern HEADING = Pattern.compile("([^\\[(]*)[\\[(](.*)[])]");

    private final Map<Integer, Column> columns = new HashMap<>();
    private final Map<Column, String> units = new EnumMap<>(Column.class);
    private final String delimiter;
    private final List<Problem> problems;

    private Sheet(String delimiter, List<Problem> problems) {
        this.delimiter = delimiter;
        this.problems = problems;
    }

    /** Adds faults of single rows to the problems, and throws those that leave nothing to read. */
    static List<Row> rows(String text, List<Problem> problems) {
        List<String> top = text.lines().limit(MOST_TITLE_LINES).toList();
        for (int skipped = 0; skipped < top.size(); skipped++) {
            for (String delimiter : List.of("\t", ";", ",")) {
                List<String> cells = List.of(top.get(skipped).split(delimiter, Column.values().length * 2));
                if (cells.size() > 1 && cells.stream().map(Spelling::key).anyMatch("product"::equals)) {
                    return new Sheet(delimiter, problems).read(text.split("\r\n|\r|\n", skipped + 1)[skipped], skipped);
                }
            }
        }
        throw new InputException("It has no row of headings with a column named product, so it is no catalogue."
                + " Add one, or move the file out of the plug-ins folder.");
    }

    private List<Row> read(String text, int skipped) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        var rows = new ArrayList<Row>();
        long line = skipped + 1L;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() > MOST_ROWS) {
                    throw new InputException(
                            "It has more than " + MOST_ROWS + " rows, the most that Draught reads. Split it.");
                } else if (record.getRecordNumber() == 1) {
                    readHeadings(record, line);
                } else if (!record.get(0).startsWith("#")) {
                    row(record, line).ifPresent(rows::add);
                }
                line = skipped + parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    Problem.error("line " + line, "A quoted cell does not end with its quotation mark. Close it."));
        }
        return rows;
    }

    private void readHeadings(CSVRecord record, long line) {
        for (int i = 0; i < record.size() && problems.size() < Limits.MOST_PROBLEMS; i++) {
            Matcher withUnit = HEADING.matcher(record.get(i).strip());
            String name = withUnit.matches()
                    ? withUnit.group(1).strip()
                    : record.get(i).strip();
            Column column = Column.named(name).orElse(null);
            if (column == null && !name.isEmpty()) {
                problems.add(Problem.error(
                        "line " + line,
                        "The column \"" + name + "\" is unknown. " + Spelling.suggest(name, Column.headings())));
            } else if (column != Column.NOTE && columns.containsValue(column)) {
                problems.add(Problem.error("line " + line, "There are two columns for " + column + ". Remove one."));
            } else if (column != null) {
                columns.put(i, column);
                units.put(column, withUnit.matches() ? withUnit.group(2).strip().replaceFirst("^-$", "") : "");
            }
        }
        InputException.throwErrors(problems);
    }

    private Optional<Row> row(CSVRecord record, long line) {
        var cells = new EnumMap<Column, String>(Column.class);
        for (int i = 0; i < record.size(); i++) {
            String cell = record.get(i).replaceAll("[\\h\\v\\p{Cntrl}]+", " ").strip();
            Column column = columns.get(i);
            if (column == null && !cell.isEmpty()) {
                problems.add(
                        Problem.error(
                                "line " + line,
                                "Cell " + (i + 1)
                                        + " has no heading. Put a cell that holds the separator in quotation marks, or head its column note."));
                return Optional.empty();
            } else if (column != null && column != Column.NOTE && !cell.isEmpty()) {
                cells.put(column, cell);
            }
        }
        return cells.isEmpty() ? Optional.empty() : Optional.of(new Row(line, cells, units, !delimiter.equals(",")));
    }
}
