package org.draught.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.draught.exchange.DesignFiles;
import org.draught.model.InputException;
import org.draught.model.Snapshot;
import org.draught.model.file.internal.Content;
import org.draught.model.file.internal.Entry;
import org.draught.model.file.internal.Text;
import org.draught.solver.Engine;
import org.draught.solver.crane.Crane;
import org.draught.solver.idelchik.Idelchik;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that format 1 saved must open for ever. Never edit those in the folder; add a migration instead. */
class FormatOneTest {
    private static final Path KEPT = Run.ROOT.resolve("bundles/org.draught.cli/src_test/format-1");
    private static final Pattern ELEMENT = Pattern.compile("(?m)^    <.*/>$");

    static List<Path> kept() throws IOException {
        try (Stream<Path> files = Files.list(KEPT)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("kept")
    void opensWholeAndSolves(Path file) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains("<draught format=\"1\""));
        Engine engine = Engine.of(new Idelchik(), new Crane());
        List<Snapshot> variants = DesignFiles.variants(file, engine.types(), warning -> fail(warning.toString()));
        assertEquals(
                ELEMENT.matcher(text)
                        .results()
                        .map(line -> line.group().split("=\"").length - 1)
                        .toList(),
                variants.stream()
                        .flatMap(variant -> variant.parts().stream())
                        .map(part -> Entry.of(part).cells().size())
                        .toList(),
                "every element keeps each of its values");
        for (Snapshot variant : variants) {
            if (variant.parts().stream().anyMatch(part -> part.foreign().isPresent())) {
                assertTrue(assertThrows(InputException.class, () -> engine.solve(variant))
                        .getMessage()
                        .contains("not installed"));
            } else {
                assertTrue(engine.solve(variant).totalLoss() > 0);
            }
        }
    }

    @Test
    void everyExampleHasACopy() throws IOException {
        try (Stream<Path> files = Files.walk(Run.ROOT.resolve("examples"), 2)) {
            for (Path example : files.filter(FormatOneTest::isDesign).toList()) {
                Path copy = KEPT.resolve(example.getFileName().toString().replace(".csv", ".duct"));
                assertTrue(Files.exists(copy), () -> "Run: draught convert " + example + " " + copy);
            }
        }
    }

    private static boolean isDesign(Path file) {
        String name = file.getFileName().toString();
        return name.endsWith(".duct")
                || name.endsWith(".csv") && Text.of(Content.of(file)).whole().matches("(?s)(.*\n)?id,type,.*");
    }
}
