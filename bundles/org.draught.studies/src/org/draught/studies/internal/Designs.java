package org.draught.studies.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.draught.model.Part;
import org.draught.model.Snapshot;
import org.draught.model.type.ElementType;
import org.eclipse.emf.ecore.EClass;

/** Lookups in a design that several studies share. */
public final class Designs {
    private Designs() {}

    /** Its ambient or economics element or, if it has none, one with every default. */
    public static Part only(Snapshot design, EClass kind) {
        ElementType type = ElementType.of(kind);
        return design.all(kind).stream()
                .findFirst()
                .orElseGet(() ->
                        Part.empty(type, free(type.name(), id -> design.find(id).isPresent())));
    }

    /** Its ids and node names, in a set that the caller may add to. */
    public static Set<String> names(Snapshot design) {
        var names = new HashSet<String>();
        for (Part part : design.parts()) {
            names.add(part.id());
            part.type().ports().forEach(port -> part.node(port).ifPresent(names::add));
        }
        return names;
    }

    /** The name, with a number after it if it is taken. */
    public static String free(String wanted, Predicate<String> isTaken) {
        String name = wanted;
        for (int number = 2; isTaken.test(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }
}
