package org.draught.studies.internal;

import java.util.List;
import java.util.stream.Stream;
import org.draught.model.route.Design;
import org.draught.studies.Option;
import org.draught.studies.Study;

/** Holds what every study says of itself, so that each has only to run. */
public abstract class DeclaredStudy implements Study {
    private final String verb;
    private final String title;
    private final String help;
    private final Design design;
    private final List<Option> options;

    protected DeclaredStudy(String verb, String title, String help, Design design, List<Option> options) {
        this.verb = verb;
        this.title = title;
        this.help = help;
        this.design = design;
        this.options = options;
    }

    protected static List<Option> both(List<Option> own, List<Option> shared) {
        return Stream.concat(own.stream(), shared.stream()).toList();
    }

    @Override
    public final String verb() {
        return verb;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final String help() {
        return help;
    }

    @Override
    public final Design design() {
        return design;
    }

    @Override
    public final List<Option> options() {
        return options;
    }
}
