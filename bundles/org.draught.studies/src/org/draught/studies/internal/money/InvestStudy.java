package org.draught.studies.internal.money;

import static org.draught.model.equipment.EquipmentPackage.Literals.ECONOMICS;
import static org.draught.model.equipment.EquipmentPackage.Literals.ECONOMICS__INVESTMENT;
import static org.draught.model.equipment.EquipmentPackage.Literals.PIPE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.draught.drawing.chart.Axis;
import org.draught.drawing.chart.Chart;
import org.draught.drawing.chart.Datum;
import org.draught.drawing.chart.Marker;
import org.draught.drawing.chart.Series;
import org.draught.model.Snapshot;
import org.draught.model.route.Design;
import org.draught.model.value.Price;
import org.draught.physics.units.Quantity;
import org.draught.solver.result.ElementResult;
import org.draught.solver.result.Solution;
import org.draught.solver.result.Warning;
import org.draught.studies.Arguments;
import org.draught.studies.Findings;
import org.draught.studies.Option;
import org.draught.studies.Table;
import org.draught.studies.Task;
import org.draught.studies.Value;
import org.draught.studies.internal.DeclaredStudy;
import org.draught.studies.internal.prices.Currency;
import org.draught.studies.internal.prices.Prices;
import org.draught.studies.internal.prices.Worth;

/** What an investment returns: one that is given, or each variant's against the present one. */
public final class InvestStudy extends DeclaredStudy {
    private static final Option COST =
            Option.value("cost", "Cost", Price::parse, "Paid today.").atLeast(0).otherwise("each variant's investment");
    private static final Option SAVING = Option.value("saving", "Saving a year", Price::parse, "At today's prices.")
            .otherwise("each variant's, from its solve");
    private static final Option INFLATION = Option.number(
                    "inflation", "Inflation", Quantity.FRACTION, "A year, by which the saving grows: 0.02 or 2 %.")
            .above(-1)
            .atMost(1)
            .byDefault("0 %");
    private static final int STEPS_OF_FIVE_PER_CENT = 6;

    private record Case(String name, CashFlow flow) {}

    public InvestStudy() {
        super(
                "invest",
                "Investment",
                "Gives net present value, internal rate of return and payback. It takes a cost and a yearly saving, or compares a design's variants with the present one.",
                Design.OPTIONAL,
                both(
                        List.of(
                                COST,
                                SAVING,
                                INFLATION,
                                Prices.DISCOUNT,
                                Prices.YEARS,
                                Prices.ENERGY_PRICE,
                                Prices.HOURS),
                        Worth.OPTIONS));
    }

    @Override
    public Findings run(Task task) {
        Arguments arguments = task.arguments();
        Prices prices = Prices.of(task.hasDesign() ? task.design() : new Snapshot(List.of()), arguments);
        var terms = new CashFlow(0, 0, arguments.number(INFLATION), prices.discount(), prices.years());
        var currency = new Currency();
        Findings.Builder findings = Findings.titled(title());
        List<Case> cases = arguments.has(COST) || arguments.has(SAVING) || !task.hasDesign()
                ? List.of(new Case(
                        "",
                        with(terms, currency.amount(arguments.value(COST, Price.class)), yearly(arguments, currency))))
                : variants(task, terms, currency, findings);
        Case best = Collections.max(
                cases, Comparator.comparingDouble(each -> each.flow().npv()));
        if (!best.name().isEmpty()) {
            findings.figure("best", "Variant that returns most", Value.of(best.name()));
            findings.table(returns(
                    Table.of("variants", "Variants", cases).text("variant", "Variant", Case::name),
                    Case::flow,
                    currency));
        }
        addReturns(findings, best.flow(), currency);
        addSensitivity(findings, best.flow(), currency);
        return findings.chart(cashChart(cases, currency))
                .note(
                        "NPV = Σ saving · (1 + inflation)ᵗ / (1 + discount)ᵗ − cost, for t = 1 to " + terms.years()
                                + ", with inflation " + Quantity.FRACTION.format(terms.inflation()) + " and discount "
                                + Quantity.FRACTION.format(terms.discount())
                                + " (Lichý 2024, chapter 9). Payback is the year in which the sum turns positive. Tax is left out.")
                .build();
    }

    private static double yearly(Arguments arguments, Currency currency) {
        Price saving = arguments.value(SAVING, Price.class);
        if (!saving.per().matches("(?i)|a|y|yr|year|annum|rok")) {
            throw SAVING.refusal("It is for a " + saving.per() + ". Give the saving of a whole year.");
        }
        return currency.amount(saving);
    }

    private static CashFlow with(CashFlow terms, double cost, double saving) {
        return new CashFlow(cost, saving, terms.inflation(), terms.discount(), terms.years());
    }

    private static List<Case> variants(Task task, CashFlow terms, Currency currency, Findings.Builder findings) {
        double present = runningCost(task, task.design(), currency, findings);
        double avoided = investment(task.design()).map(currency::amount).orElse(0.0);
        var cases = new ArrayList<Case>();
        for (int position = 0; position < task.variants().size(); position++) {
            Snapshot variant = task.variants().get(position);
            if (position != task.current() && investment(variant).isPresent()) {
                cases.add(new Case(
                        task.nameOf(variant),
                        with(
                                terms,
                                currency.amount(investment(variant).orElseThrow()) - avoided,
                                present - runningCost(task, variant, currency, findings))));
            } else if (position != task.current()) {
                findings.note(task.nameOf(variant) + " is left out, since it names no investment.");
            }
        }
        if (cases.isEmpty()) {
            throw COST.refusal(
                    "It is missing. Give a cost and a saving, or give another variant an economics element with its investment.");
        }
        findings.note("Each variant is compared with " + task.nameOf(task.design())
                + ", at its own load and prices all year: machines' power and heat lost, less condensate returned.");
        return cases;
    }

    private static Optional<Price> investment(Snapshot variant) {
        return variant.all(ECONOMICS).stream()
                .map(part -> (Price) part.given(ECONOMICS__INVESTMENT))
                .filter(Objects::nonNull)
                .findFirst();
    }

    private static double runningCost(Task task, Snapshot variant, Currency currency, Findings.Builder findings) {
        task.progress().check();
        Solution solution = task.engine().solve(variant);
        Prices prices = Prices.of(variant, task.arguments());
        var worth = new Worth(variant, task.arguments());
        currency.agree(prices.currency());
        currency.agree(worth.currency());
        double heat = solution.elements().stream()
                .filter(element -> element.part().is(PIPE))
                .mapToDouble(ElementResult::heatLoss)
                .sum();
        if (heat != 0 && Double.isNaN(worth.perJoule())) {
            throw Worth.HEAT_PRICE.refusal("It is missing, and " + task.nameOf(variant)
                    + " loses heat. Give it here or in the economics element; 0 leaves heat out.");
        }
        findings.note(task.nameOf(variant) + " draws " + Quantity.POWER.format(solution.power()) + " and loses "
                + Quantity.HEAT_FLOW.format(heat) + " of heat."
                + (solution.power() > 0 ? " " + prices.describeEnergy() : ""));
        if (worth.ofReturn(solution) > 0) {
            findings.warning(
                    new Warning(
                            "",
                            Warning.Kind.INPUT,
                            task.nameOf(variant)
                                    + " is credited with the water and the heat of its condensate at this load all year. If the load varies, take the saving from the study of a year."));
        }
        return prices.yearly(solution.power())
                + prices.secondsAYear() * ((heat == 0 ? 0 : heat * worth.perJoule()) - worth.ofReturn(solution));
    }

    private static void addReturns(Findings.Builder findings, CashFlow flow, Currency currency) {
        findings.figure("npv", "Net present value", Value.money(flow.npv(), currency.name()))
                .figure("irr", "Internal rate of return", flow.irr())
                .figure("payback", "Payback, in year", flow.payback(0))
                .figure("discountedPayback", "Discounted payback, in year", flow.payback(flow.discount()));
        if (!flow.irr().isNumeric()) {
            findings.warning(new Warning(
                    "",
                    Warning.Kind.INPUT,
                    "This cash flow has no internal rate of return ("
                            + flow.irr().text() + "). Judge it by its net present value."));
        }
    }

    private static <T> Table returns(Table.Builder<T> table, Function<T, CashFlow> flow, Currency currency) {
        return table.money(
                        "cost",
                        "Cost",
                        currency.name(),
                        item -> flow.apply(item).cost())
                .money(
                        "saving",
                        "Saving",
                        currency.per("year"),
                        item -> flow.apply(item).saving())
                .money("npv", "NPV", currency.name(), item -> flow.apply(item).npv())
                .column("irr", "IRR", item -> flow.apply(item).irr())
                .column("payback", "Payback year", item -> flow.apply(item).payback(0))
                .column(
                        "discountedPayback",
                        "Discounted",
                        item -> flow.apply(item).payback(flow.apply(item).discount()))
                .build();
    }

    private static void addSensitivity(Findings.Builder findings, CashFlow flow, Currency currency) {
        List<Double> changes = IntStream.rangeClosed(-STEPS_OF_FIVE_PER_CENT, STEPS_OF_FIVE_PER_CENT)
                .mapToObj(step -> step / 20.0)
                .toList();
        Function<Double, CashFlow> byPrice = change -> flow.scaled(1, 1 + change);
        Function<Double, CashFlow> byCost = change -> flow.scaled(1 + change, 1);
        findings.table(returns(
                        Table.of("byPrice", "If the energy price changes", changes)
                                .number("change", "Change", Quantity.FRACTION, change -> change),
                        byPrice,
                        currency))
                .table(returns(
                        Table.of("byCost", "If the cost changes", changes)
                                .number("change", "Change", Quantity.FRACTION, change -> change),
                        byCost,
                        currency))
                .chart(Chart.of(
                                "Sensitivity",
                                Axis.of("Change", Quantity.FRACTION),
                                Axis.of(currency.label("Net present value"), Quantity.NUMBER))
                        .with(Series.of(
                                Series.Kind.LINE,
                                "Energy price",
                                changes.stream()
                                        .map(change -> Datum.of(
                                                change, byPrice.apply(change).npv()))
                                        .toList()))
                        .with(Series.of(
                                Series.Kind.LINE,
                                "Cost",
                                changes.stream()
                                        .map(change -> Datum.of(
                                                change, byCost.apply(change).npv()))
                                        .toList())));
    }

    private static Chart cashChart(List<Case> cases, Currency currency) {
        Chart chart = Chart.of(
                        "Cumulative cash flow",
                        Axis.of("Year", Quantity.NUMBER),
                        Axis.of(currency.label("Sum so far"), Quantity.NUMBER))
                .with(Marker.atY(0, ""));
        for (Case each : cases) {
            chart = chart.with(line(
                    cases.size() == 1 ? "Discounted" : each.name() + ", discounted",
                    each.flow(),
                    each.flow().discount()));
        }
        return cases.size() == 1
                ? chart.with(line("Plain", cases.get(0).flow(), 0).dashed())
                : chart;
    }

    private static Series line(String name, CashFlow flow, double rate) {
        return Series.of(
                Series.Kind.LINE,
                name,
                IntStream.rangeClosed(0, flow.years())
                        .mapToObj(year -> Datum.of(year, flow.cumulative(year, rate)))
                        .toList());
    }
}
