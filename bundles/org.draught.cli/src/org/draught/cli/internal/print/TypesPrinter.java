package org.draught.cli.internal.print;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.draught.cli.internal.frame.Terminal;
import org.draught.exchange.internal.Csv;
import org.draught.exchange.internal.FieldNotes;
import org.draught.model.type.ElementType;
import org.draught.model.type.Field;
import org.draught.model.type.Port;

/** Prints element types with their fields. */
public final class TypesPrinter {
    private static final List<String> HEADER = List.of("Field", "Takes", "Default", "Limits", "Meaning");

    private final Terminal terminal;
    private final List<ElementType> types;

    public TypesPrinter(Terminal terminal, List<ElementType> types) {
        this.terminal = terminal;
        this.types = types;
    }

    public void text() {
        List<TextTable.Column> columns =
                HEADER.stream().map(TextTable.Column::text).toList();
        for (ElementType type : types) {
            terminal.line(type.name() + ": " + type.help());
            facts(type, "").forEach(terminal::line);
            TextTable.print(terminal, columns, rows(own(type), ""));
            terminal.line("");
        }
        terminal.line("Common fields");
        TextTable.print(terminal, columns, rows(common(), ""));
        terminal.line("A number with no unit is in the unit shown; any other usual unit may be written after it.");
    }

    public void markdown() {
        terminal.line("# Elements");
        terminal.line("");
        terminal.line(
                "Every element type and its fields. A number with no unit is in the unit shown; [line lists](line-lists.md#units)");
        terminal.line(
                "gives the others. `draught types --format markdown > docs/elements.md` writes this page from the model.");
        terminal.line("");
        terminal.line(
                types.stream().map(type -> "[" + type + "](#" + type + ")").collect(Collectors.joining(" · ")));
        for (ElementType type : types) {
            section(type.name(), type.help() + " " + String.join(" ", facts(type, "`")), own(type));
        }
        section(
                "Common fields",
                "Every type has these, but only those that carry flow have `method` and `lossFactor`.",
                common());
    }

    private void section(String title, String text, List<Field> fields) {
        List.of("", "## " + title, "", text.strip(), "").forEach(terminal::line);
        var rows = new ArrayList<>(List.of(HEADER, Collections.nCopies(HEADER.size(), "---")));
        rows.addAll(rows(fields, "`"));
        for (List<String> row : rows) {
            terminal.line(
                    row.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |")));
        }
    }

    public void csv() {
        terminal.write(Csv.line(List.of("type", "field", "takes", "default", "limits", "meaning")));
        for (ElementType type : types) {
            for (List<String> row : rows(type.fields(), "")) {
                terminal.write(Csv.line(
                        Stream.concat(Stream.of(type.name()), row.stream()).toList()));
            }
        }
    }

    /** Adds the member "types" to an open object. */
    public void json(Json json) {
        json.name("types").open('[');
        for (ElementType type : types) {
            json.open('{').put("name", type.name()).put("label", type.label()).put("aliases", type.aliases());
            json.put("group", type.group()).put("help", type.help()).put("bundle", type.provider());
            json.put("ports", type.ports().stream().map(Port::key).toList())
                    .name("fields")
                    .open('[');
            for (Field field : type.fields()) {
                json.open('{').put("name", field.name()).put("kind", Json.word(field.kind()));
                json.put("unit", FieldNotes.unit(field))
                        .put("default", field.defaultText().orElse(null));
                json.put("required", field.isRequired())
                        .put("choices", field.choices())
                        .put("limits", field.range());
                json.put("when", field.condition().orElse(null))
                        .put("help", field.help())
                        .close('}');
            }
            json.close(']').close('}');
        }
        json.close(']');
    }

    private static List<String> facts(ElementType type, String quote) {
        var facts = new ArrayList<String>();
        if (!type.aliases().isEmpty()) {
            facts.add("Also written " + quote + String.join(quote + ", " + quote, type.aliases()) + quote + ".");
        }
        if (!type.ports().isEmpty()) {
            facts.add(type.ports().stream()
                    .map(port -> quote + port.key() + quote)
                    .collect(Collectors.joining(", ", "Ports: ", ".")));
        }
        type.rivals().stream()
                .filter(rule -> rule.ways().size() > 1)
                .forEach(rule -> facts.add((rule.required() ? "Give " : "Give at most one of ") + rule + "."));
        if (!type.provider().isEmpty()) {
            facts.add("From " + type.provider() + ".");
        }
        return facts;
    }

    private static List<List<String>> rows(List<Field> fields, String quote) {
        return fields.stream()
                .map(field -> List.of(
                        quote + field.name() + quote,
                        FieldNotes.takes(field),
                        FieldNotes.otherwise(field),
                        field.range(),
                        FieldNotes.meaning(field)))
                .toList();
    }

    private static List<Field> own(ElementType type) {
        return type.fields().stream()
                .filter(field -> !FieldNotes.isCommon(field))
                .toList();
    }

    private List<Field> common() {
        var fields = new LinkedHashMap<String, Field>();
        types.stream()
                .flatMap(type -> type.fields().stream())
                .filter(FieldNotes::isCommon)
                .forEach(field -> fields.putIfAbsent(field.name(), field));
        return List.copyOf(fields.values());
    }
}
