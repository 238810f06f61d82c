package org.draught.solver.plugin.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.draught.model.internal.Spelling;

/** A column of a catalogue. Its heading is its name, in any letter case and spacing. */
enum Column {
    PRODUCT("product"),
    LABEL("label"),
    KIND("kind"),
    HELP("help"),
    SOURCE("source"),
    SIZE("size"),
    DIAMETER("diameter"),
    WIDTH("width"),
    HEIGHT("height"),
    PRICE("price"),
    DENSITY("density"),
    VOLUME_FLOW("volumeFlow"),
    VELOCITY("velocity"),
    REYNOLDS("reynolds"),
    OPENING("opening"),
    ZETA("zeta"),
    LOSS("loss"),
    KV("kv"),
    NOTE("note");

    private static final Map<String, Column> SYNONYMS = Map.of(
            "flow",
            VOLUME_FLOW,
            "re",
            REYNOLDS,
            "ζ",
            ZETA,
            "δp",
            LOSS,
            "dp",
            LOSS,
            "kvs",
            KV,
            "notes",
            NOTE,
            "remarks",
            NOTE,
            "comment",
            NOTE);

    private final String heading;

    Column(String heading) {
        this.heading = heading;
    }

    static Optional<Column> named(String name) {
        String key = Spelling.key(name);
        return Stream.of(values())
                .filter(column -> Spelling.key(column.heading).equals(key))
                .findFirst()
                .or(() -> Optional.ofNullable(SYNONYMS.get(key)));
    }

    static List<String> headings() {
        return Stream.of(values()).map(Column::toString).toList();
    }

    @Override
    public String toString() {
        return heading;
    }
}
