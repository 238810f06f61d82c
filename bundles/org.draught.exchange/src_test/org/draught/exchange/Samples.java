package org.draught.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.Snapshot;
import org.draught.model.file.DuctFile;
import org.draught.model.type.Types;

/** The files that the tests start from. */
final class Samples {
    static final Types TYPES = Types.builtIn();
    static final Path EXAMPLES = Path.of(System.getProperty("draught.root"), "examples");

    private Samples() {}

    static String incinerator() throws IOException {
        return Files.readString(EXAMPLES.resolve("incinerator.csv"));
    }

    static Snapshot parse(String csv) {
        return LineList.parse(csv, TYPES);
    }

    static Snapshot read(Path file, Types types) {
        return DesignFiles.variants(file, types, warning -> {}).get(0);
    }

    static List<String> write(Snapshot route, Path file) {
        return DesignFiles.write(DuctFile.design(route), file);
    }

    static List<String> errors(Runnable reading) {
        return assertThrows(InputException.class, reading::run).problems().stream()
                .map(Problem::toString)
                .toList();
    }

    /** A workbook whose first sheet has this XML inside it. The styles are plain, per cent, date, mm and date with time. */
    static Map<String, String> workbookParts(String sheet) {
        String relation =
                "<Relationship Id='%s' Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s' Target='%s'/>";
        var parts = new LinkedHashMap<String, String>();
        parts.put(
                "_rels/.rels",
                "<Relationships>" + relation.formatted("r1", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='List' r:id='r1'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + relation.formatted("r1", "worksheet", "/xl/worksheets/sheet1.xml")
                        + relation.formatted("r2", "styles", "styles.xml")
                        + relation.formatted("r3", "sharedStrings", "sharedStrings.xml") + "</Relationships>");
        parts.put("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0\\ &quot;mm&quot;"/>
                <numFmt numFmtId="165" formatCode="[$-405]d/m/yyyy\\ h:mm;@"/></numFmts>
                <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>
                </styleSheet>""");
        parts.put("xl/sharedStrings.xml", "<sst><si><r><t>pi</t></r><r><t>pe</t></r><rPh><t>x</t></rPh></si></sst>");
        parts.put("xl/worksheets/sheet1.xml", "<worksheet>" + sheet + "</worksheet>");
        return parts;
    }

    /** A row of a sheet. A cell that starts with &lt; is XML, and any other is text. */
    static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    static byte[] zip(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
