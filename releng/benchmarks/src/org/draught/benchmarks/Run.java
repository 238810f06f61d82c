package org.draught.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a whole process: its wall time, its peak resident memory and what it printed. */
record Run(double seconds, double megabytes, String output) {
    private static final Path TIME = Path.of("/usr/bin/time");

    /** @throws IOException if it fails */
    static Run of(List<String> command) throws IOException, InterruptedException {
        if (!Files.isExecutable(TIME)) {
            throw new IOException("Peak memory is measured by GNU time. Install it; Debian calls it time.");
        }
        Path report = Files.createTempFile("draught", ".time");
        try {
            var timed = new ArrayList<>(List.of(TIME.toString(), "--format=%M", "--output=" + report));
            timed.addAll(command);
            long start = System.nanoTime();
            Process process = new ProcessBuilder(timed)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes());
            if (process.waitFor() != 0) {
                throw new IOException(command + " ended with status " + process.exitValue());
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            return new Run(seconds, Double.parseDouble(Files.readString(report).strip()) * 1024 / 1e6, output);
        } finally {
            Files.delete(report);
        }
    }
}
