package org.draught.cli.internal.print;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.draught.cli.internal.frame.Terminal;
import org.draught.exchange.internal.Csv;
import org.draught.physics.units.UnitSystem;
import org.draught.solver.result.Warning;
import org.draught.studies.Figure;
import org.draught.studies.Findings;
import org.draught.studies.Table;
import org.draught.studies.Value;

/** Prints what a study found. */
public final class FindingsPrinter {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+|)");

    private FindingsPrinter() {}

    public static void text(Terminal terminal, Findings findings, UnitSystem units, List<Warning> warnings) {
        terminal.line(findings.title());
        if (!findings.figures().isEmpty()) {
            terminal.line("");
            TextTable.pairs(
                    terminal,
                    "",
                    findings.figures().stream()
                            .map(figure ->
                                    List.of(figure.label(), figure.value().format(units)))
                            .toList());
        }
        for (Table table : findings.tables()) {
            terminal.line("");
            terminal.line(table.title() + (table.rows().isEmpty() ? ": none" : ""));
            if (!table.rows().isEmpty()) {
                List<TextTable.Column> columns = IntStream.range(
                                0, table.columns().size())
                        .mapToObj(i -> new TextTable.Column(
                                table.columns().get(i).label(), table.unit(i, units), table.isNumeric(i)))
                        .toList();
                TextTable.print(terminal, columns, aligned(table.format(units), columns));
            }
        }
        TextTable.list(terminal, "Notes", findings.notes());
        TextTable.list(terminal, "Warnings", warnings);
    }

    /** Pads numbers on the right, so that the decimal points of a column stand in line. */
    private static List<List<String>> aligned(List<List<String>> rows, List<TextTable.Column> columns) {
        int[] longest = IntStream.range(0, columns.size())
                .map(i -> columns.get(i).isNumeric()
                        ? rows.stream()
                                .mapToInt(row -> fraction(row.get(i)))
                                .max()
                                .orElse(0)
                        : 0)
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> row.get(i)
                                + (DECIMAL.matcher(row.get(i)).matches()
                                        ? " ".repeat(Math.max(0, longest[i] - fraction(row.get(i))))
                                        : ""))
                        .toList())
                .toList();
    }

    private static int fraction(String cell) {
        Matcher number = DECIMAL.matcher(cell);
        return number.matches() ? number.group(1).length() : 0;
    }

    public static void json(Terminal terminal, Findings findings, List<Warning> warnings) {
        Json json = new Json(terminal).open('{');
        findings.plain().forEach((key, value) -> {
            if (!key.equals("warnings")) {
                json.put(key, value);
            }
        });
        json.warnings(warnings).close('}');
    }

    /** The figures as a table of one row. */
    public static Table figures(Findings findings) {
        return new Table(
                "figures",
                findings.title(),
                findings.figures().stream()
                        .map(figure -> new Table.Column(figure.key(), figure.label()))
                        .toList(),
                List.of(findings.figures().stream().map(Figure::value).toList()));
    }

    /** Unrounded. A cell carries its unit only where its header cannot. */
    public static void csv(Terminal terminal, Table table, UnitSystem units) {
        List<String> shared = IntStream.range(0, table.columns().size())
                .mapToObj(i -> table.unit(i, units))
                .toList();
        terminal.write(Csv.line(IntStream.range(0, shared.size())
                .mapToObj(
                        i -> table.columns().get(i).key() + (shared.get(i).isEmpty() ? "" : " [" + shared.get(i) + "]"))
                .toList()));
        for (List<Value> row : table.rows()) {
            terminal.write(Csv.line(IntStream.range(0, row.size())
                    .mapToObj(i -> cell(row.get(i), shared.get(i), units))
                    .toList()));
        }
    }

    private static Object cell(Value value, String sharedUnit, UnitSystem units) {
        if (!value.isNumeric()) {
            return value.kind() == Value.Kind.NONE ? "" : value.text();
        }
        Object number = value.kind() == Value.Kind.COUNT ? (Object) (long) value.number() : (Object) value.in(units);
        return value.unit(units).equals(sharedUnit) ? number : number + " " + value.unit(units);
    }
}
