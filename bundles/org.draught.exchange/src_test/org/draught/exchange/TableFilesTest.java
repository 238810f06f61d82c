package org.draught.exchange;

import static org.draught.exchange.Samples.errors;
import static org.draught.exchange.Samples.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.file.internal.AtomicFile;
import org.draught.model.value.Curve;
import org.draught.physics.units.Quantity;
import org.draught.studies.InputTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFilesTest {
    @TempDir
    Path folder;

    private final List<Problem> warnings = new ArrayList<>();

    private Path file(String text) {
        Path file = folder.resolve("table.csv");
        AtomicFile.write(file, text.replace("\\n", "\n"));
        return file;
    }

    private InputTable table(String text) {
        return TableFiles.read(file(text), warnings::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,temperature [°C]\n2026-01-31,-2.125\n2026-02-01,3.5\n",
                "Station north, hourly, mast, dry bulb, checked\nHeight;240\n\nDate;TEMPERATURE (°C);remark\n31. 1. 2026;-2,125;snow\n\n1. 2. 2026;3,5\nMean;0,7\n",
                "Weather;Brno\ndate;temperature\n;°C\n31.01.2026;−2,125\n01.02.2026;3,5\n",
                "date\ttemperature, °C\n1/31/2026\t-2.125\n2/1/2026\t3.5\nSource: the plant\n",
                "# exported, in UTC, today\ndate,temperature\n31 Jan 2026,-2.125 °C\n\"February 1, 2026\",3.5 C\n"
            })
    void aTableAsPeopleSaveItEqualsTheCleanOne(String text) {
        InputTable table = table(text);
        assertEquals(2, table.rowCount());
        assertEquals(271.025, table.rows().get(0).number("temperature", Quantity.TEMPERATURE));
        assertEquals(276.65, table.rows().get(1).number("temperature", Quantity.TEMPERATURE));
        assertEquals(LocalDateTime.of(2026, 2, 1, 0, 0), table.rows().get(1).date("date"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"month;9;3a\n2026-01;1,5;2\n", "Demand\nmonth,9 [kg/s],3a [kg/s]\n2026-01,1.5,2\n"})
    void aColumnMayBeNamedAfterAnElement(String text) {
        assertEquals(1.5, table(text).rows().get(0).number("9", Quantity.MASS_FLOW));
    }

    @Test
    void aLoneColumnKeepsItsDecimalCommas() {
        assertEquals("9.2", table("load\n9,2\n10,5\n").rows().get(0).text("load"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-03-04T05:06:07Z | 2026-03-04T05:06:07",
                "2026/3/4 5:06 | 2026-03-04T05:06",
                "4.3.26 | 2026-03-04T00:00",
                "20260304 | 2026-03-04T00:00",
                "2026030405 | 2026-03-04T05:00",
                "2026-03 | 2026-03-01T00:00",
                "March 2026 | 2026-03-01T00:00",
                "03/2026 | 2026-03-01T00:00",
                "4-Mar-26 | 2026-03-04T00:00",
                "Wed, Mar 4th 2026 12:30 AM | 2026-03-04T00:30",
                "3/24/2026 1:00 pm | 2026-03-24T13:00",
                "24/3/2026 24:00 | 2026-03-25T00:00"
            })
    void datesAreReadAsTheyAreSpelt(String written, LocalDateTime meant) {
        assertEquals(
                meant, table("date;load\n" + written + ";1\n").rows().get(0).date("date"));
    }

    @ParameterizedTest
    @CsvSource({"3/4/2026, day or its month first", "31.2.2026, is no date", "Jan 26, is no date", "46028, is no date"})
    void aDoubtfulDateIsRefused(String written, String cause) {
        String error = errors(() ->
                        table("date;load\n" + written + ";1\n").rows().get(0).date("date"))
                .get(0);
        assertTrue(error.contains("table.csv, row 2, column date") && error.contains(cause), error);
    }

    @Test
    void aWorkbookGivesItsDatesAndShares() throws IOException {
        Map<String, String> parts = Samples.workbookParts(
                row("date", "load") + row("<c s='4'><v>46028.5</v></c>", "<c s='1'><v>0.75</v></c>"));
        InputTable table = TableFiles.read(Files.write(folder.resolve("table.xlsx"), Samples.zip(parts)));
        assertEquals(LocalDateTime.of(2026, 1, 6, 12, 0), table.rows().get(0).date("date"));
        assertEquals(0.75, table.rows().get(0).number("load", Quantity.FRACTION));
        assertTrue(errors(() -> table.rows().get(0).number("date", Quantity.NUMBER))
                .get(0)
                .contains("holds the date"));
    }

    @Test
    void theRowsStayInTheFileWhichMustNotChange() {
        InputTable table = table("day,load\n1,2\nTotal,2\n");
        for (int walk = 0; walk < 2; walk++) {
            assertEquals(
                    List.of("2"),
                    table.rows().stream().map(row -> row.text("load")).toList());
        }
        assertEquals(1, warnings.size(), "a warning is given once, not once a walk");
        assertEquals(
                List.of("mine"),
                errors(() -> table.forEach(row -> {
                    throw new InputException("mine");
                })));
        file("day,load\n1,20\n");
        assertTrue(errors(table::rows).get(0).contains("table.csv: The file changed"));
    }

    @Test
    void theLastRowOfALongTableSettlesTheFirst() throws IOException {
        String text = "date;load;place\n" + "3/4/2026;1,500;x\n".repeat(70_000) + "25/4/2026;0,5;Třebíč\n";
        InputTable table =
                TableFiles.read(Files.writeString(folder.resolve("long.csv"), text, Charset.forName("windows-1250")));
        List<InputTable.Row> rows = table.rows();
        assertEquals(LocalDateTime.of(2026, 4, 3, 0, 0), rows.get(0).date("date"));
        assertEquals(1.5, rows.get(0).number("load", Quantity.NUMBER));
        assertEquals("Třebíč", rows.get(70_000).text("place"));
    }

    @Test
    void aCellMergedDownHoldsInEveryWalk() throws IOException {
        Map<String, String> parts = Samples.workbookParts(
                row("month", "day") + row("1", "1") + row("", "2") + row("2", "1") + "<mergeCell ref='A2:A3'/>");
        InputTable table = TableFiles.read(Files.write(folder.resolve("table.xlsx"), Samples.zip(parts)));
        assertEquals(
                List.of("1", "1", "2"),
                table.rows().stream().map(row -> row.text("month")).toList());
    }

    @Test
    void aPointAmongSemicolonsIsInDoubtUntilAnotherCellSettlesIt() {
        assertTrue(errors(() -> table("size;price\n80;2.130\n").rows().get(0).text("price"))
                .get(0)
                .contains("Write 2130 or 2.1300"));
        assertEquals("2.130", table("size;price\n80.5;2.130\n").rows().get(0).text("price"));
        assertEquals("2.130", table("size,price\n80,2.130\n").rows().get(0).text("price"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"date,size,price\nyyyy-mm-dd,mm,CZK/m²\n2026-01-01,80,9\n", "size mm,price CZK/m²\n80,9\n"})
    void moneyIsAUnitToo(String text) {
        assertEquals("CZK/m²", table(text).unit("price"));
        assertEquals(1, table(text).rowCount());
    }

    @Test
    void aCommaThatSplitsANumberIsRefused() {
        assertTrue(errors(() -> table("day,load\n1,0,5\n2,0,7\n")).get(0).contains("row 2, column C"));
    }

    @Test
    void aMissingColumnNamesTheNearest() {
        assertTrue(errors(() -> table("temprature\n1\n").rows().get(0).text("temperature"))
                .get(0)
                .contains("Is \"temprature\" a slip"));
    }

    @Test
    void aCurveIsOfHeadOrOfPressureByItsUnit() {
        assertEquals(
                Curve.parse("0 l/s: 50 m; 20 l/s: 42.5 m: 71 %"),
                TableFiles.curve(file("Q [l/s];H [m];η [%]\n0;50\n20;42,5;71\n"), warnings::add));
        assertEquals(List.of(), warnings);
        assertEquals(
                Curve.parse("0: 3 kPa; 2: 1 kPa"),
                TableFiles.curve(file("flow,total pressure [kPa],efficency\n0,3,0\n2,1,0.5\n"), warnings::add));
        assertTrue(warnings.get(0).message().endsWith("Did you mean efficiency?"));
    }

    @Test
    void aCurveListsEveryFaultAndIsNeverStatic() {
        assertEquals(
                2,
                errors(() -> TableFiles.curve(file("flow,pressure\n0,3\nx,2\n2,y\n"), warnings::add))
                        .size());
        assertTrue(errors(() -> TableFiles.curve(file("flow,static pressure\n0,3\n2,1\n"), warnings::add))
                .get(0)
                .contains("not static"));
    }
}
