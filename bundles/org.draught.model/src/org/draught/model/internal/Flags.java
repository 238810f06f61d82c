package org.draught.model.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Yes and no, as people and spreadsheets write them. */
public final class Flags {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "1", "x", "on", "ano", "pravda", "ja", "wahr", "vrai");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "0", "none", "off", "ne", "nepravda", "nein", "falsch", "faux");

    private Flags() {}

    public static Optional<Boolean> parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }

    public static String write(boolean flag) {
        return flag ? "yes" : "no";
    }
}
