package org.draught.exchange.internal.list;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.draught.model.Document;

/** The title block of a design, by the names of its columns. */
public final class Titles {
    static final List<String> NAMES = List.of("title", "project", "author", "revision");

    private Titles() {}

    /** Those that are given. */
    public static Map<String, String> of(Document document) {
        List<String> texts = List.of(document.title(), document.project(), document.author(), document.revision());
        var titles = new LinkedHashMap<String, String>();
        for (int i = 0; i < NAMES.size(); i++) {
            titles.put(NAMES.get(i), texts.get(i));
        }
        titles.values().removeIf(String::isEmpty);
        return titles;
    }

    static Document document(Map<String, String> titles, List<Document.Variant> variants) {
        List<String> texts =
                NAMES.stream().map(name -> titles.getOrDefault(name, "")).toList();
        return new Document(texts.get(0), texts.get(1), texts.get(2), texts.get(3), variants);
    }
}
