package org.draught.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.draught.model.Checks;
import org.draught.model.InputException;
import org.draught.model.Joints;
import org.draught.model.Snapshot;
import org.draught.model.file.DuctFile;
import org.draught.model.file.internal.Content;
import org.draught.model.file.internal.Text;
import org.draught.model.route.Design;
import org.draught.studies.InputTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mutations of good files: each must give a result or a clean error. Set draught.fuzz for a longer run. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("draught.fuzz", 400);
    private static final List<Charset> CHARSETS =
            List.of(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16LE);
    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            "[",
            "]",
            "(",
            ")",
            "=",
            ":",
            "-",
            ".",
            "#",
            "%",
            " ",
            "<",
            ">",
            "/",
            "&",
            "\0",
            "0",
            "1e99",
            "1e-99",
            "99999999999",
            "NaN",
            "°",
            "\ud83d",
            "variant",
            "design",
            "bundle",
            "(open)",
            "id",
            "type");

    @TempDir
    Path folder;

    private final Random random = new Random(8);

    @ParameterizedTest
    @ValueSource(strings = {"incinerator.csv", "incinerator.duct"})
    void designs(String name) throws IOException {
        String good = Files.readString(Samples.EXAMPLES.resolve(name));
        fuzz(name, () -> mutated(good).getBytes(CHARSETS.get(random.nextInt(CHARSETS.size()))), FuzzTest::design);
    }

    @Test
    void aSaveOverAnyFileGivesTheDesignAndKeepsTheCommentsOfAWholeOne() {
        String good = """
                <!-- 1 --><draught format="1"><route name="A"><!-- 2 -->
                <sink id="a"/> <!-- 3 --><sink id="b"/>
                <!-- 4
                --></route><route name="B"><sink id="a"/></route></draught><!-- 5 -->""";
        Design design = DuctFile.parse(good, Samples.TYPES);
        fuzz("old.duct", () -> mutated(good).getBytes(StandardCharsets.UTF_8), file -> {
            String old = Text.of(Content.of(file)).whole();
            DuctFile.write(design, file);
            String saved = Text.of(Content.of(file)).whole();
            assertEquals(DuctFile.text(design), DuctFile.text(DuctFile.parse(saved, Samples.TYPES)), old);
            if (DuctFile.text(DuctFile.parse(old, Samples.TYPES)).contains(" id=\"a\"")) {
                Pattern.compile("(?s)<!--.*?-->")
                        .matcher(old.replaceAll("\r\n?", "\n"))
                        .results()
                        .forEach(comment -> assertTrue(saved.contains(comment.group()), old));
            }
        });
    }

    @Test
    void theXmlOfWorkbooks() {
        String sheet = Samples.row("id", "type", "diameter [mm]", "length", "note")
                + "<row r='3'><c r='A3'><v>1</v></c><c t='s'><v>0</v></c><c s='3'><f>2</f><v>500</v></c><c><v>2</v></c><c s='4'><v>46028.5</v></c></row>"
                + Samples.row("b", "pipe") + "<mergeCell ref='C3:C4'/>";
        fuzz(
                "list.xlsx",
                () -> {
                    Map<String, String> parts = Samples.workbookParts(sheet);
                    String name = List.copyOf(parts.keySet()).get(Math.min(random.nextInt(10), parts.size() - 1));
                    parts.put(name, mutated(parts.get(name)));
                    return Samples.zip(parts);
                },
                file -> {
                    design(file);
                    TableFiles.read(file).forEach(row -> row.text("length"));
                });
    }

    @Test
    void theBytesOfWorkbooks() throws IOException {
        Path template = folder.resolve("template.xlsx");
        Samples.write(Samples.parse(Samples.incinerator()), template);
        byte[] good = Files.readAllBytes(template);
        fuzz(
                "list.xlsx",
                () -> {
                    byte[] bytes = random.nextInt(10) == 0
                            ? Arrays.copyOf(good, 1 + random.nextInt(good.length))
                            : good.clone();
                    bytes[
                                    bytes.length
                                            - 1
                                            - random.nextInt(Math.min(
                                                    bytes.length, random.nextBoolean() ? 700 : bytes.length))] =
                            (byte) random.nextInt();
                    return bytes;
                },
                FuzzTest::design);
    }

    @Test
    void tables() {
        String good =
                "Fan test\ndate;flow [m³/h];pressure;efficiency\n;;kPa;%\n25/1/2026 1:00 pm;0;3,2;0\n3 Feb 26;1 000;2,5;70\n2026020400;2.000;1;60\n";
        fuzz("curve.csv", () -> mutated(good).getBytes(StandardCharsets.UTF_8), file -> {
            InputTable table = TableFiles.read(file);
            table.forEach(row -> row.date("date"));
            TableFiles.curve(file, warning -> {});
        });
    }

    private static void design(Path file) {
        for (Snapshot variant : DesignFiles.variants(file, Samples.TYPES, warning -> {})) {
            Checks.of(variant, new Joints(variant));
            LineList.text(variant);
        }
        DesignFiles.leftovers(file);
    }

    private void fuzz(String name, Supplier<byte[]> mutation, Consumer<Path> reader) {
        int refused = 0;
        for (int run = 0; run < RUNS; run++) {
            byte[] bytes = mutation.get();
            try {
                reader.accept(Files.write(folder.resolve(name), bytes));
            } catch (InputException e) {
                refused++;
                assertFalse(
                        e.getMessage().isBlank() || e.getMessage().matches("(?s).*(Exception|: null).*"),
                        e::getMessage);
            } catch (IOException | RuntimeException e) {
                fail("run " + run + " of " + name, e);
            }
        }
        assertTrue(refused > 0 && refused < RUNS, "the mutations reach both outcomes");
    }

    private String mutated(String good) {
        var text = new StringBuilder(good);
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
            int from = random.nextInt(good.length());
            text.replace(
                    start,
                    end,
                    switch (random.nextInt(4)) {
                        case 0 -> "";
                        case 1 -> good.substring(from, Math.min(good.length(), from + random.nextInt(30)));
                        default -> PIECES.get(random.nextInt(PIECES.size()));
                    });
        }
        return text.toString();
    }
}
