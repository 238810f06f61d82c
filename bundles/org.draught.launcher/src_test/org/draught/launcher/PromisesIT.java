package org.draught.launcher;

import static org.draught.launcher.Command.INSTALLATION;
import static org.draught.launcher.Command.ROOT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A regression test: what programs and scripts may rely on is what releng/api.txt records, no less and no more. */
class PromisesIT {
    private static final Pattern VERB = Pattern.compile("(?m)^  ([a-z][a-z-]+)  ");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(--[a-z][a-z-]*)");

    @TempDir
    Path folder;

    @Test
    void theClassesAndOptionsAreThoseOnRecord() throws Exception {
        var shipped = new TreeSet<String>();
        exported().stream().flatMap(ExportedApi::lines).forEach(shipped::add);
        for (String verb : inHelp(VERB)) {
            inHelp(OPTION, verb).forEach(option -> shipped.add("draught " + verb + " " + option));
        }
        Files.write(ROOT.resolve("target/api.txt"), shipped);
        List<String> promised = Files.readAllLines(ROOT.resolve("releng/api.txt"));

        assertEquals(
                List.of(),
                promised.stream().filter(line -> !shipped.contains(line)).toList(),
                "These are promised to users. Keep them working.");
        shipped.removeAll(Set.copyOf(promised));
        assertEquals(Set.of(), shipped, "These are new. To promise them, copy target/api.txt to releng/api.txt.");
    }

    @Test
    void noExportedMemberMentionsAClassThatIsNotExported() throws Exception {
        List<Class<?>> classes = exported();
        Set<String> names = classes.stream().map(Class::getName).collect(Collectors.toSet());
        Pattern ours = Pattern.compile("org\\.draught\\.[a-z.]+[A-Z][\\w$]*");
        assertEquals(
                List.of(),
                classes.stream()
                        .flatMap(ExportedApi::fullSignatures)
                        .filter(signature ->
                                ours.matcher(signature).results().anyMatch(name -> !names.contains(name.group())))
                        .toList());
    }

    private static List<Class<?>> exported() throws Exception {
        return ExportedApi.classes(INSTALLATION.resolve("lib/plugins"));
    }

    private List<String> inHelp(Pattern pattern, String... verb) {
        Object[] arguments = Stream.concat(Stream.of(verb), Stream.of("--help")).toArray();
        return pattern.matcher(new Command(folder).run(arguments).expect(0).out())
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
