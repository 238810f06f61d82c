package org.draught.studies.internal.heat;

import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.draught.model.InputException;
import org.draught.model.Problem;
import org.draught.model.Snapshot;
import org.draught.solver.NoSolutionException;
import org.draught.solver.result.Solution;
import org.draught.studies.InputTable;
import org.draught.studies.InputTable.Row;
import org.draught.studies.Progress;
import org.draught.studies.Task;
import org.draught.studies.internal.Parallel;

/** Solves the rows of a table on every core, a batch at a time, so that memory does not grow with their number. */
final class YearWalk {
    private static final int BATCH = 128;

    private final Task task;
    private final Timeline timeline;
    private final Operation operation;
    private final Map<Month, Tally> months = new EnumMap<>(Month.class);
    private final List<Row> batch = new ArrayList<>();
    private int done;

    YearWalk(Task task, Timeline timeline, Operation operation) {
        this.task = task;
        this.timeline = timeline;
        this.operation = operation;
    }

    Map<Month, Tally> over(InputTable table) {
        if (table.has("hours")) {
            table.read(List.of(this::hours));
        }
        table.forEach(row -> {
            batch.add(row);
            if (batch.size() == BATCH) {
                solveBatch(table.rowCount());
            }
        });
        solveBatch(table.rowCount());
        return months;
    }

    private void solveBatch(double all) {
        Progress progress = task.progress().between(done / all, (done + batch.size()) / all);
        for (Map.Entry<Month, Tally> row : Parallel.map(batch, this::tally, progress, "Solving the year")) {
            months.merge(row.getKey(), row.getValue(), Tally::plus);
        }
        done += batch.size();
        batch.clear();
    }

    private double hours(Row row) {
        return operation.hours(row, timeline.rowHours(timeline.month(row)));
    }

    private Map.Entry<Month, Tally> tally(Row row) {
        Month month = timeline.month(row);
        double hours = hours(row);
        var tally = new Tally();
        if (hours > 0) {
            Snapshot operated = operation.at(row);
            tally.add(
                    solve(operated, row),
                    operation.airTemperature(operated),
                    3600 * hours * timeline.scale(month),
                    row.origin());
        }
        return Map.entry(month, tally);
    }

    private Solution solve(Snapshot operated, Row row) {
        try {
            return task.engine().solve(operated);
        } catch (NoSolutionException e) {
            throw new NoSolutionException(during(e.problem(), row));
        } catch (InputException e) {
            throw new InputException(
                    e.problems().stream().map(problem -> during(problem, row)).toList());
        }
    }

    private static Problem during(Problem problem, Row row) {
        return new Problem(
                problem.severity(),
                problem.origin(),
                problem.element(),
                problem.field(),
                problem.message() + " This is at " + row.origin() + ".");
    }
}
