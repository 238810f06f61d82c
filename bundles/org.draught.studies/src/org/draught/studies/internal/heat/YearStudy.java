package org.draught.studies.internal.heat;

import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.draught.model.Checks;
import org.draught.model.InputException;
import org.draught.model.Joints;
import org.draught.model.route.Design;
import org.draught.solver.result.Warning;
import org.draught.studies.Findings;
import org.draught.studies.InputTable;
import org.draught.studies.Option;
import org.draught.studies.Task;
import org.draught.studies.internal.DeclaredStudy;
import org.draught.studies.internal.prices.Worth;

/** A year of operation: the network solved for each row of a table of weather and demand. */
public final class YearStudy extends DeclaredStudy {

    private static final Option WEATHER = Option.table(
                    "weather",
                    "Weather and demand",
                    "A row for each hour, day or month. Columns: date (or month, day, hour), temperature, wind, hours, and load, demand or the id of each sink.")
            .required();
    private static final Option PARTIAL =
            Option.flag("partial", "Part of a year", "Sum the months that the table has, though some are missing.");

    public YearStudy() {
        super(
                "year",
                "Year of operation",
                "Finds the heat lost in a year, by month and by section. It solves the network for each row of a table of weather and demand, and ranks the worst sections.",
                Design.REQUIRED,
                both(List.of(WEATHER, PARTIAL), Worth.OPTIONS));
    }

    @Override
    public Findings run(Task task) {
        InputException.throwErrors(Checks.of(task.design(), new Joints(task.design())));
        var worth = new Worth(task.design(), task.arguments());
        InputTable table = task.arguments().table(WEATHER);
        var operation = new Operation(task.design(), table);
        var timeline = new Timeline(table, operation.checks());
        String missing = timeline.missing().stream().map(Timeline::name).collect(Collectors.joining(", "));
        if (!missing.isEmpty() && !task.arguments().flag(PARTIAL)) {
            throw WEATHER.refusal(
                    "The table has no row for " + missing
                            + ". Add what is missing, with hours 0 where the plant stands, or ask for part of a year with --partial.");
        }
        Map<Month, Tally> months = new YearWalk(task, timeline, operation).over(table);
        Findings.Builder findings = Findings.titled(title())
                .note(timeline.describe())
                .notes(operation.notes())
                .warnings(operation.warnings());
        timeline.gaps().ifPresent(gaps -> findings.warning(new Warning("", Warning.Kind.INPUT, gaps)));
        if (!missing.isEmpty()) {
            findings.warning(new Warning("", Warning.Kind.INPUT, "The totals leave out " + missing + "."));
        }
        new YearFindings(task.design(), months, worth).addTo(findings);
        return findings.build();
    }
}
