package org.draught.exchange.internal.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.internal.Spelling;
import org.draught.studies.InputTable;

/** A table of any columns, whose header is the fullest row of words above its first numbers. */
public final class FileTable implements InputTable {
    private static final Pattern FIGURE = Pattern.compile("[+\\-−]?[.,]?\\d[^\\[]*");
    private static final Pattern TOTAL = Pattern.compile("(?is)(grand |sub)?(totals?|sum|mean|average|celkem)\\b.*");
    private static final Pattern TRAILING_UNIT = Pattern.compile("(.+?)(?:,? in |, ?| / |[ _])(\\S+)");

    private static final Pattern DOTTED_DATE = Pattern.compile("(?s)\\d+\\. ?\\d+\\..*|\\d\\d?\\.(19|20)\\d\\d");

    private final int lastColumn;
    private final String file;
    private final Sheet sheet;
    private final Consumer<Problem> warnings;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<Integer, Heading> headings = new LinkedHashMap<>();
    private final Map<Integer, Dates> dates = new HashMap<>();
    private final List<org.draught.exchange.internal.table.Row> rows = new ArrayList<>();
    private final Decimals decimals = new Decimals();

    private FileTable(String file, Sheet sheet, int header, Consumer<Problem> warnings) {
        this.file = file;
        this.sheet = sheet;
        this.warnings = warnings;
        org.draught.exchange.internal.table.Row names = sheet.rows().get(header);
        lastColumn = names.cells().get(names.cells().size() - 1).column();
        List<org.draught.exchange.internal.table.Row> below =
                sheet.rows().subList(header + 1, sheet.rows().size());
        org.draught.exchange.internal.table.Row units = !below.isEmpty() && Heading.isUnitRow(below.get(0))
                ? below.get(0)
                : new org.draught.exchange.internal.table.Row(0, List.of());
        for (Cell cell : names.cells()) {
            Heading heading = heading(cell.text()).orUnit(units.text(cell.column()));
            headings.put(cell.column(), heading);
            // A name that stands twice is refused only if it is asked for.
            positions.merge(Spelling.key(heading.name()), cell.column(), (first, second) -> -1);
        }
        for (org.draught.exchange.internal.table.Row row : below) {
            if (row != units && !row.cells().equals(names.cells()) && !isRemark(row)) {
                rows.add(row);
                row.cells().forEach(cell -> see(row, cell));
            }
        }
    }

    /** From the first sheet that has a header with figures below it. */
    public static FileTable read(String file, byte[] bytes, Consumer<Problem> warnings) {
        List<Sheet> sheets = Sheet.read(
                        bytes,
                        row -> isFigure(row.cells().get(0)) ? 0 : row.cells().size(),
                        guess -> warnings.accept(guess.within(file)))
                .stream()
                .filter(sheet -> header(sheet) >= 0)
                .toList();
        if (sheets.isEmpty()) {
            throw new InputException(
                    "It has no row of headers with figures below it. Name each column, with its unit, as in \"flow [m³/h]\".");
        }
        Sheet first = sheets.get(0);
        if (sheets.size() > 1) {
            warnings.accept(Problem.warning(
                    file, "Only the sheet " + first.name() + " is read. To use another, move it to the front."));
        }
        return new FileTable(file, sheets.size() == 1 ? new Sheet("", first.rows()) : first, header(first), warnings);
    }

    private static int header(Sheet sheet) {
        List<org.draught.exchange.internal.table.Row> rows = sheet.rows();
        int best = -1;
        for (int i = 0; i < Math.min(rows.size() - 1, Sheet.HEADER_DEPTH); i++) {
            if (words(rows.get(i)) > 0 && figuresBelow(rows, i) > 0 && (best < 0 || isBetter(rows, i, best))) {
                best = i;
            }
        }
        // Columns may be named after elements whose ids are numbers.
        boolean startsWithWord = figuresBelow(rows, 0) > 0
                && !isFigure(rows.get(0).cells().get(0))
                && isFigure(rows.get(1).cells().get(0));
        return best < 0 && startsWithWord ? 0 : best;
    }

    /** A title may be as full as the header, so of equals the later wins, unless figures already follow the earlier. */
    private static boolean isBetter(List<org.draught.exchange.internal.table.Row> rows, int later, int earlier) {
        int gain = words(rows.get(later)) - words(rows.get(earlier));
        return !Heading.isUnitRow(rows.get(later)) && (gain > 0 || gain == 0 && figuresBelow(rows, earlier) < 2);
    }

    /** How many of the next two rows have figures. */
    private static long figuresBelow(List<org.draught.exchange.internal.table.Row> rows, int position) {
        return rows.stream()
                .skip(position + 1L)
                .limit(2)
                .filter(FileTable::hasFigure)
                .count();
    }

    private static int words(org.draught.exchange.internal.table.Row row) {
        return hasFigure(row)
                        || row.cells().get(0).text().startsWith("#")
                                && row.cells().get(0).text().length() > 1
                ? 0
                : row.cells().size();
    }

    private static boolean hasFigure(org.draught.exchange.internal.table.Row row) {
        return row.cells().stream().anyMatch(FileTable::isFigure);
    }

    private static boolean isFigure(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT || FIGURE.matcher(cell.text()).matches();
    }

    /** With no list of names to go by, a unit outside brackets must be more than a letter, as "°C" and "kPa" are. */
    private static Heading heading(String text) {
        Heading heading = Heading.parse(text, name -> false);
        Matcher trailing = TRAILING_UNIT.matcher(heading.name());
        return heading.unit().isEmpty()
                        && trailing.matches()
                        && Heading.isUnit(trailing.group(2))
                        && !trailing.group(2).matches("(?i)[a-z1-]|in|min|days?|hours?")
                ? new Heading(trailing.group(1), trailing.group(2))
                : heading;
    }

    private void see(org.draught.exchange.internal.table.Row row, Cell cell) {
        if (cell.column() > lastColumn
                && cell.kind() == Cell.Kind.TEXT
                && cell.text().matches("\\d+")) {
            throw new InputException(Problem.error(sheet.place(row, cell.column()), Decimals.stray(cell)));
        }
        if (!DOTTED_DATE.matcher(cell.text()).matches()) {
            decimals.see(cell);
        }
    }

    private boolean isRemark(org.draught.exchange.internal.table.Row row) {
        String first = row.cells().get(0).text();
        if (first.startsWith("#") && row.cells().get(0).kind() == Cell.Kind.TEXT && !hasFigure(row)) {
            return true;
        }
        boolean isRemark =
                TOTAL.matcher(first).matches() || row.cells().size() == 1 && headings.size() > 1 && !hasFigure(row);
        if (isRemark) {
            warnings.accept(Problem.warning(
                    file + ", " + sheet.place(row), "The row \"" + first + "\" is taken for a remark and left out."));
        }
        return isRemark;
    }

    @Override
    public List<String> columns() {
        return headings.values().stream().map(Heading::name).toList();
    }

    @Override
    public boolean has(String column) {
        return positions.containsKey(Spelling.key(column));
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public String unit(String column) {
        return Objects.requireNonNull(headings.get(position(column))).unit();
    }

    @Override
    public String origin() {
        return file;
    }

    @Override
    public void forEach(Consumer<Row> action) {
        for (int row = 0; row < rows.size(); row++) {
            action.accept(new Line(row));
        }
    }

    private final class Line implements Row {
        private final int row;

        Line(int row) {
            this.row = row;
        }

        @Override
        public String origin() {
            return FileTable.this.origin(row);
        }

        @Override
        public String text(String column) {
            return FileTable.this.text(row, column);
        }

        @Override
        public String unit(String column) {
            return FileTable.this.unit(column);
        }

        @Override
        public LocalDateTime date(String column) {
            return FileTable.this.date(row, column);
        }

        @Override
        public <T> T value(String column, Function<String, T> parser) {
            Cell cell = rows.get(row).cell(position(column));
            if (cell != null && cell.kind() == Cell.Kind.DATE) {
                measure(row, column, cell);
            }
            return Row.super.value(column, parser);
        }
    }

    private String text(int row, String column) {
        Cell cell = rows.get(row).cell(position(column));
        if (cell == null || cell.isDash()) {
            return "";
        }
        return cell.kind() == Cell.Kind.DATE
                ? cell.text()
                : measure(row, column, cell).replaceFirst("^([+-]?\\d+),(\\d{1,2}|\\d{4,})$", "$1.$2");
    }

    private synchronized String measure(int row, String column, Cell cell) {
        try {
            return decimals.measure(cell, remark -> warnings.accept(Problem.warning(origin(row), remark)));
        } catch (IllegalArgumentException e) {
            throw new Line(row).refusal(column, String.valueOf(e.getMessage()));
        }
    }

    private String origin(int row) {
        return file + ", " + sheet.place(rows.get(row));
    }

    private synchronized LocalDateTime date(int row, String column) {
        int position = position(column);
        try {
            return dates.computeIfAbsent(
                            position, any -> new Dates(rows.stream().map(each -> each.text(position))))
                    .parse(rows.get(row).text(position));
        } catch (IllegalArgumentException e) {
            throw new Line(row).refusal(column, String.valueOf(e.getMessage()));
        }
    }

    private int position(String column) {
        Integer position = positions.get(Spelling.key(column));
        if (position == null) {
            String cure = Spelling.nearest(column, columns())
                    .map(slip -> "Is \"" + slip + "\" a slip for it?")
                    .orElse("Add it, or rename one of: " + Spelling.list(columns(), 20) + ".");
            throw new InputException(Problem.error(file, "It has no column " + column + ". " + cure));
        }
        if (position < 0) {
            throw new InputException(
                    Problem.error(file, "Two columns are called " + column + ". Rename or remove one."));
        }
        return position;
    }
}
