package org.draught.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.draught.model.type.Types;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommentsTest {
    private static final String FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Surveyed in May,
                 with the fan off -->
            <draught format="1">
              <!-- as found -->
              <route name="A">
                <source id="in" to="a" fluid="air"/> <!-- the hall -->
                <!-- <pipe id="old" length="3 m"/> -->
                <pipe id="p" from="a" to="b" length="6 m"/> <!-- paced out -->
                <sink id="out" from="b"/>
                <!-- to do: the cowl -->
              </route>
              <route name="B">
                <!-- B's own -->
                <pipe id="p" length="7 m"/>
              </route>
            </draught>
            <!-- the end -->
            """;

    @TempDir
    Path folder;

    private String saved(String design) throws IOException {
        Path file = Files.writeString(folder.resolve("a.duct"), FILE);
        DuctFile.write(DuctFile.parse(design, Types.builtIn()), file);
        return Files.readString(file);
    }

    @Test
    void theyStayWhereTheyWereThroughAnEdit() throws IOException {
        assertEquals(FILE, saved(FILE));
        String edited = FILE.replace("6 m", "9 m").replace("\"A\"", "\"As built\"");
        assertEquals(edited, saved(edited));
    }

    @Test
    void thoseOfARemovedElementPassToTheNext() throws IOException {
        String without = FILE.replace("<pipe id=\"p\" from=\"a\" to=\"b\" length=\"6 m\"/> ", "");
        assertEquals(without, saved(without));
    }

    @Test
    void theyFollowARenamedElement() throws IOException {
        String renamed = FILE.replace("id=\"p\"", "id=\"riser\"");
        assertEquals(renamed, saved(renamed));
    }

    @Test
    void theyFollowAVariantThatMoves() throws IOException {
        String first = FILE.substring(FILE.indexOf("  <!-- as found"), FILE.indexOf("  <route name=\"B"));
        String swapped = FILE.replace(first, "").replace("</draught>", first + "</draught>");
        assertEquals(swapped, saved(swapped));
    }

    @Test
    void noneIsLostWithItsVariant() throws IOException {
        String text = saved(FILE.replaceFirst("(?s)<route name=\"A\">.*?</route>", ""));
        assertEquals(FILE.split("<!--").length, text.split("<!--").length);
        assertEquals(1, DuctFile.parse(text, Types.builtIn()).getRoutes().size());
    }

    @Test
    void anotherDesignDoesNotInheritThem() throws IOException {
        String other = FILE.replace("id=\"", "id=\"new-");
        assertEquals(DuctFile.text(DuctFile.parse(other, Types.builtIn())), saved(other));
    }
}
