package org.draught.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The middle of several measurements, which one slow run does not move. */
final class Median {
    private Median() {}

    static double of(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    static <T> double of(List<T> runs, ToDoubleFunction<T> figure) {
        return of(runs.stream().mapToDouble(figure).toArray());
    }

    /** Of the later half, by which time the code is compiled. */
    static double warm(double[] values) {
        return of(Arrays.copyOfRange(values, values.length / 2, values.length));
    }
}
