package org.draught.exchange.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.draught.model.internal.Flags;

/** Collects the cells of one sheet. A formula gives the value that was saved with it, and is never run. */
final class SheetReader {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})");

    private final List<String> strings;
    private final List<CellFormat> formats;
    private final boolean countsFrom1904;
    private final Budget budget;
    private final NavigableMap<Integer, Row> rows = new TreeMap<>();
    private final List<Cell> cells = new ArrayList<>();
    private int number;
    private int column;

    SheetReader(List<String> strings, List<CellFormat> formats, boolean countsFrom1904, Budget budget) {
        this.strings = strings;
        this.formats = formats;
        this.countsFrom1904 = countsFrom1904;
        this.budget = budget;
    }

    void visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "row" -> {
                endRow();
                String given = WorkbookParts.attribute(xml, "r");
                number = given.isEmpty() ? number + 1 : Integer.parseUnsignedInt(given) & Integer.MAX_VALUE;
                column = -1;
            }
            case "c" -> cell(xml);
            case "mergeCell" -> merge(RANGE.matcher(WorkbookParts.attribute(xml, "ref")));
            default -> {}
        }
    }

    List<Row> rows() {
        endRow();
        return List.copyOf(rows.values());
    }

    private void endRow() {
        if (!cells.isEmpty() && rows.put(number, budget.row(number, cells)) != null) {
            throw new IllegalArgumentException("a row stands twice");
        }
        cells.clear();
    }

    private void cell(XMLStreamReader xml) throws XMLStreamException {
        String address = WorkbookParts.attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : column(address);
        String type = WorkbookParts.attribute(xml, "t");
        String style = WorkbookParts.attribute(xml, "s");
        String value = "";
        boolean isFormula = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            String tag = xml.isStartElement() ? xml.getLocalName() : "";
            isFormula |= tag.equals("f");
            if (tag.equals("v") || tag.equals("is")) {
                value = tag.equals("v") ? Escapes.unescape(xml.getElementText()) : richText(xml);
            }
        }
        if (!value.isEmpty()) {
            add(type, value, format(style));
        } else if (isFormula && !type.equals("str")) {
            add(
                    "The formula was saved without its value. Open the workbook in a spreadsheet program and save it again.",
                    Cell.Kind.ERROR);
        }
    }

    private CellFormat format(String style) {
        return style.isEmpty() || formats.isEmpty() ? CellFormat.PLAIN : formats.get(Integer.parseInt(style));
    }

    private void add(String type, String value, CellFormat format) {
        switch (type) {
            case "s" -> add(strings.get(Integer.parseInt(value.strip())), Cell.Kind.TEXT);
            case "str", "inlineStr" -> add(budget.text(value), Cell.Kind.TEXT);
            case "b" -> add(Flags.write(value.matches("1|true")), Cell.Kind.TEXT);
            case "d" -> add(budget.text(value.replaceFirst("T00:00:00(\\.0*)?Z?$", "")), Cell.Kind.DATE);
            case "e" -> add(budget.text("The cell shows the error " + value + ". Mend its formula."), Cell.Kind.ERROR);
            default -> add(budget.text(format.text(Double.parseDouble(value), countsFrom1904)), format.kind());
        }
    }

    private void add(String text, Cell.Kind kind) {
        Budget.add(cells, number, column, text, kind);
    }

    /** A cell that is merged down over several rows holds for each of them, unless it is a header over a row of units. */
    private void merge(Matcher range) {
        endRow();
        Row top = range.matches() ? rows.get(Integer.valueOf(range.group(2))) : null;
        Cell cell = top == null ? null : top.cell(column(range.group(1)));
        if (top == null || cell == null) {
            return;
        }
        rows.subMap(top.number(), false, Integer.valueOf(range.group(3)), true).replaceAll((position, row) -> {
            budget.cells(1);
            if (row.cell(cell.column()) != null || Heading.isUnitRow(row)) {
                return row;
            }
            return new Row(
                    position,
                    Stream.concat(row.cells().stream(), Stream.of(cell))
                            .sorted(Comparator.comparingInt(Cell::column))
                            .toList());
        });
    }

    private static int column(String address) {
        int column = 0;
        for (int i = 0;
                i < Math.min(3, address.length()) && address.charAt(i) >= 'A' && address.charAt(i) <= 'Z';
                i++) {
            column = column * 26 + address.charAt(i) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, Integer.MAX_VALUE);
    }

    /** The text of the element that starts here, joined from its runs and without its phonetic guide. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        String end = xml.getLocalName();
        var text = new StringBuilder();
        boolean isGuide = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(end)) {
            String tag = xml.isStartElement() ? xml.getLocalName() : "";
            isGuide |= tag.equals("rPh");
            if (tag.equals("t") && !isGuide) {
                text.append(xml.getElementText());
            }
        }
        return Escapes.unescape(text.toString());
    }
}
