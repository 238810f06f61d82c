package org.draught.studies.internal.heat;

import static org.draught.model.equipment.EquipmentPackage.Literals.PIPE__INSULATION;
import static org.draught.model.equipment.EquipmentPackage.Literals.SOURCE;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.draught.solver.result.ElementResult;
import org.draught.solver.result.Solution;
import org.draught.solver.result.Warning;
import org.draught.studies.internal.prices.Worth;

/** Sums over the rows of a month, in SI. Its size depends on the network alone. */
final class Tally {
    private static final Pattern FIGURES = Pattern.compile("[-−]?\\d[\\d.e-]*");

    /** A warning as it first read, and for how long it or its like held. */
    record Lasting(Warning warning, String origin, double seconds) {}

    double seconds;
    double airKelvinSeconds;
    double supplied;
    double condensate;
    double drained;
    double returned;
    double work;

    /** By the id of each pipe that exchanges heat with the air. */
    final Map<String, Double> heat = new LinkedHashMap<>();

    final Map<String, Lasting> warnings = new LinkedHashMap<>();

    void add(Solution solution, double airTemperature, double duration, String origin) {
        seconds += duration;
        airKelvinSeconds += duration * airTemperature;
        work += duration * solution.power();
        for (ElementResult element : solution.elements()) {
            if (element.part().has(PIPE__INSULATION)) {
                heat.merge(element.id(), duration * element.heatLoss(), Double::sum);
            }
            supplied += element.part().is(SOURCE) ? duration * element.massFlow() : 0;
            condensate += duration * element.condensate();
            drained += duration * element.drained();
            returned += duration * Worth.returned(element);
        }
        var seen = new HashSet<String>();
        for (Warning warning : solution.warnings()) {
            String like =
                    warning.element() + " " + FIGURES.matcher(warning.message()).replaceAll("");
            if (seen.add(like)) {
                add(like, new Lasting(warning, origin, duration));
            }
        }
    }

    private void add(String like, Lasting lasting) {
        warnings.merge(
                like,
                lasting,
                (first, next) -> new Lasting(first.warning(), first.origin(), first.seconds() + next.seconds()));
    }

    Tally plus(Tally other) {
        seconds += other.seconds;
        airKelvinSeconds += other.airKelvinSeconds;
        supplied += other.supplied;
        condensate += other.condensate;
        drained += other.drained;
        returned += other.returned;
        work += other.work;
        other.heat.forEach((id, joules) -> heat.merge(id, joules, Double::sum));
        other.warnings.forEach(this::add);
        return this;
    }

    double heatLost() {
        return heat.values().stream().mapToDouble(joules -> joules).sum();
    }

    double heatLost(String id) {
        return heat.getOrDefault(id, 0.0);
    }
}
