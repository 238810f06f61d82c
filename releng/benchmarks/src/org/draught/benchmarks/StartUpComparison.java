package org.draught.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code draught solve} as a whole process, beside Equinox starting and stopping with no bundle in it. */
public final class StartUpComparison {
    private static final int ROUNDS = 15;

    private StartUpComparison() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> bare = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                Checkout.file("releng/benchmarks/target/classes") + ":"
                        + Checkout.file("releng/benchmarks/target/dependency/org.eclipse.osgi.jar"),
                BareEquinox.class.getName(),
                "-configuration",
                Checkout.file("releng/benchmarks/target/bare").toString());
        List<String> solve = List.of(
                Checkout.file("draught").toString(),
                "solve",
                Checkout.file("examples/incinerator.duct").toString());
        // Both fill their caches first, then take turns, so that a busy machine slows both alike.
        Run.of(bare);
        Run.of(solve);
        var bareRuns = new ArrayList<Run>();
        var solveRuns = new ArrayList<Run>();
        for (int i = 0; i < ROUNDS; i++) {
            bareRuns.add(Run.of(bare));
            solveRuns.add(Run.of(solve));
        }
        System.out.printf("%-26s %8s %8s %8s%n", "Median of " + ROUNDS, "seconds", "ratio", "peak MB");
        print("bare Equinox", bareRuns, bareRuns);
        print("solve incinerator.duct", solveRuns, bareRuns);
    }

    private static void print(String name, List<Run> runs, List<Run> peer) {
        double seconds = Median.of(runs, Run::seconds);
        System.out.printf(
                "%-26s %8.2f %8.2f %8.0f%n",
                name, seconds, seconds / Median.of(peer, Run::seconds), Median.of(runs, Run::megabytes));
    }
}
