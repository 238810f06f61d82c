package org.draught.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.draught.exchange.internal.list.ListReader;
import org.draught.exchange.internal.list.ListWriter;
import org.draught.model.Snapshot;
import org.draught.model.edit.Document;
import org.draught.model.file.internal.Content;
import org.draught.model.type.Types;

/** A route as a table with one row an element. {@link DesignFiles} reads and writes whole designs in this form too. */
public final class LineList {
    private LineList() {}

    /**
     * The first variant of a CSV file or a workbook.
     *
     * @throws InputException with every error, if a cell cannot be read
     */
    public static Snapshot read(Path file, Types types) {
        return first(Content.of(file), types);
    }

    public static Snapshot parse(String csv, Types types) {
        return first(Content.of(csv.getBytes(StandardCharsets.UTF_8)), types);
    }

    private static Snapshot first(Content content, Types types) {
        return ListReader.read(content, types, warning -> {}).snapshot(0);
    }

    /** CSV that {@link #parse} reads back as an equal snapshot. */
    public static String text(Snapshot snapshot) {
        return text(alone(snapshot));
    }

    static String text(Document document) {
        var text = new StringBuilder();
        ListWriter.rows(document).forEach(row -> text.append(Csv.line(row)));
        return text.toString();
    }

    /** Saves as {@link DesignFiles#write} does. */
    public static List<String> write(Snapshot snapshot, Path file) {
        return DesignFiles.write(alone(snapshot), file);
    }

    private static Document alone(Snapshot snapshot) {
        return new Document("", "", "", "", List.of(new Document.Variant(snapshot, "")));
    }
}
