package org.draught.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.draught.model.Checks;
import org.draught.model.InputException;
import org.draught.model.Part;
import org.draught.model.Snapshot;
import org.draught.model.file.internal.AtomicFile;
import org.draught.model.file.internal.Content;
import org.draught.model.file.internal.Entry;
import org.draught.model.file.internal.Text;
import org.draught.model.route.Design;
import org.draught.model.type.ElementType;
import org.draught.model.type.Field;
import org.draught.model.type.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DuctFileTest {
    private static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <draught format="1" title="Spalinovod č. 2 &amp; &lt;b&gt;">
              <route name="as built">
                <source id="in" to="a" fluid="air" pressure="0 kPa(g)" massFlow="6.5 t/h"/>
                <pipe id="p" from="a" to="b" diameter="257.6 mm" length="6.1 m" note="one&#10;two"/>
                <silencer id="s" bundle="com.example.acme" from="b" to="c" baffles="4" diameter="1 m" x="30"/>
                <sink id="out" from="c"/>
              </route>
            </draught>
            """;

    private static String refusal(String text) {
        return assertThrows(InputException.class, () -> DuctFile.parse(text, Types.builtIn()))
                .getMessage();
    }

    @Test
    void aFileIsSavedAsItWasReadWithItsUnknownElements() {
        Design design = DuctFile.parse(FILE, Types.builtIn());
        assertEquals(FILE, DuctFile.text(design));
        assertTrue(Checks.of(Snapshot.of(design.getRoutes().get(0)).part("s"))
                .get(0)
                .message()
                .contains("needs com.example.acme"));
    }

    @Test
    void everyNumberSurvivesASaveExactly() {
        var random = new Random(1);
        var parts = new ArrayList<Part>();
        for (ElementType type : Types.builtIn().all()) {
            for (int copy = 0; copy < 10; copy++) {
                Part part = Part.typical(type, type + "-" + copy);
                for (Field field : type.fields()) {
                    if (field.kind() == Field.Kind.NUMBER && random.nextBoolean()) {
                        part = part.with(field.attribute(), Math.exp(4 * random.nextGaussian()));
                    }
                }
                parts.add(part);
            }
        }
        Design read = DuctFile.parse(DuctFile.text(DuctFile.design(new Snapshot(parts))), Types.builtIn());
        assertEquals(parts, Snapshot.of(read.getRoutes().get(0)).parts());
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 0; length < FILE.strip().length(); length++) {
            assertFalse(refusal(FILE.substring(0, length)).isEmpty());
        }
        assertTrue(refusal(FILE.substring(0, 220)).startsWith("line 5: The file is cut short"));
    }

    @Test
    void allFaultsAreListedByLine() {
        String message = refusal(FILE.replace("257.6 mm", "257.6 furlong")
                .replace("<sink", "<snik")
                .replace("length=", "lenght="));
        assertEquals(3, message.lines().count());
        assertTrue(message.contains("line 5, element p, field diameter: The unit \"furlong\""));
        assertTrue(message.contains("Did you mean length?") && message.contains("Did you mean sink?"));
    }

    @Test
    void aNewerFormatAndADoctypeAreRefusedByName() {
        assertTrue(refusal(FILE.replace("format=\"1\"", "format=\"99\"")).contains("format 99, from a newer Draught"));
        assertTrue(refusal(FILE.replace("<draught", "<!DOCTYPE draught [<!ENTITY a \"b\">]><draught"))
                .contains("DOCTYPE"));
    }

    @Test
    void aFileOfANewerFormatIsNeverSavedOver(@TempDir Path folder) throws IOException {
        String newer = FILE.replace("format=\"1\"", "format=\"99\"");
        Path file = Files.writeString(folder.resolve("a.duct"), newer);
        String message = assertThrows(InputException.class, () -> DuctFile.write(DuctFile.design(), file))
                .getMessage();
        assertTrue(message.contains("format 99"), message);
        assertEquals(newer, Files.readString(file));
    }

    @Test
    void anOlderFormatGoesThroughEachLaterStepAlone() {
        UnaryOperator<Entry> rename =
                entry -> new Entry(entry.origin(), entry.type().replace("tube", "pipe"), entry.cells());
        var migrations = new Migrations(List.of(rename));
        String old = FILE.replace("<pipe", "<tube");
        assertEquals(FILE, DuctFile.text(new DuctReader(Types.builtIn(), migrations).read(old)));
        assertThrows(
                InputException.class,
                () -> new DuctReader(Types.builtIn(), migrations).read(old.replace("format=\"1\"", "format=\"2\"")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1250"})
    void anEditorMaySaveItInAnotherEncoding(String encoding) {
        String text = FILE.replace("č. 2", "přívod č. 2");
        assertEquals(
                text,
                Text.of(Content.of(text.getBytes(Charset.forName(encoding)))).whole());
    }

    @Test
    void aMutatedFileGivesADesignOrACleanError() {
        var random = new Random(2);
        int refused = 0;
        for (int run = 0; run < 3000; run++) {
            byte[] bytes = FILE.getBytes(StandardCharsets.UTF_8);
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
            try {
                String saved =
                        DuctFile.text(DuctFile.parse(Text.of(Content.of(bytes)).whole(), Types.builtIn()));
                assertEquals(saved, DuctFile.text(DuctFile.parse(saved, Types.builtIn())));
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < 3000);
    }

    @Test
    void aSaveThatFailsMidwayLeavesTheOldFileAndNoLitter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.duct"), FILE);
        InputException failure = assertThrows(
                InputException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertTrue(failure.getMessage().contains("No space left on device"));
        assertEquals(FILE, Files.readString(file));
        assertArrayEquals(new String[] {"a.duct"}, folder.toFile().list());
    }
}
