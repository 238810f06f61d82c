package org.draught.studies.internal.swap;

import java.util.HashSet;
import java.util.Set;
import org.draught.model.Part;
import org.draught.model.Snapshot;

/** Ids and node names for added parts, which clash with none in the design. */
final class Names {
    private final Set<String> taken = new HashSet<>();

    Names(Snapshot design) {
        for (Part part : design.parts()) {
            taken.add(part.id());
            part.type().ports().forEach(port -> part.node(port).ifPresent(taken::add));
        }
    }

    /** The same for the same owner and suffix, whatever else is changed. */
    String of(String owner, String suffix) {
        var name = new StringBuilder(owner).append('-').append(suffix);
        while (taken.contains(name.toString())) {
            name.append('x');
        }
        return name.toString();
    }
}
