package org.draught.studies.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.draught.drawing.chart.Datum;
import org.draught.drawing.chart.Series;

/** Series of bars for an axis of categories. */
public final class Bars {
    private Bars() {}

    /** A bar for each item that has a height. */
    public static <T> Series of(String name, List<T> items, ToDoubleFunction<T> height) {
        return of(name, items, height, item -> "");
    }

    /** @param element the id that a click on the bar selects */
    public static <T> Series of(String name, List<T> items, ToDoubleFunction<T> height, Function<T, String> element) {
        return Series.of(
                Series.Kind.BAR,
                name,
                IntStream.range(0, items.size())
                        .mapToObj(i -> Datum.of(i, height.applyAsDouble(items.get(i)), element.apply(items.get(i))))
                        .filter(bar -> Double.isFinite(bar.y()))
                        .toList());
    }
}
