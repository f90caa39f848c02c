package org.rotula.benchmarks.ratios;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times a piece of work and its baseline in turn, so that a busy machine slows both alike. */
final class Comparison {
    private final Timed work;
    private final Timed baseline;

    /** Does something once, and says how many nanoseconds of that count. */
    @FunctionalInterface
    interface Timed {
        long run() throws Exception;
    }

    /** Something that counts from its start to its end. */
    @FunctionalInterface
    interface Task {
        void run() throws Exception;
    }

    Comparison(Timed work, Timed baseline) {
        this.work = work;
        this.baseline = baseline;
    }

    static Timed whole(Task task) {
        return () -> {
            long start = System.nanoTime();
            task.run();
            return System.nanoTime() - start;
        };
    }

    /** Runs both at least once, and for at least this long. */
    Comparison warm(Duration time) throws Exception {
        long end = System.nanoTime() + time.toNanos();
        do {
            work.run();
            baseline.run();
        } while (System.nanoTime() < end);
        return this;
    }

    /** Prints the two medians and their ratio, and the middle half of the ratios of the single rounds. */
    void report(String title, int rounds, double target) throws Exception {
        List<Double> ofWork = new ArrayList<>();
        List<Double> ofBaseline = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            ofWork.add(work.run() / 1e6);
            ofBaseline.add(baseline.run() / 1e6);
            ratios.add(ofWork.get(round) / ofBaseline.get(round));
        }
        double ratio = quantile(ofWork, 0.5) / quantile(ofBaseline, 0.5);
        String verdict =
                Double.isNaN(target) ? "no target" : "target " + target + (ratio <= target ? ": met" : ": NOT MET");
        System.out.printf(
                Locale.ROOT,
                "%-48s %8.1f ms / %7.1f ms = %5.2f (%.2f to %.2f)  %s%n",
                title,
                quantile(ofWork, 0.5),
                quantile(ofBaseline, 0.5),
                ratio,
                quantile(ratios, 0.25),
                quantile(ratios, 0.75),
                verdict);
    }

    /** Ends the run where what was timed did not give the expected result. */
    static void require(boolean holds, String expectation) {
        if (!holds) {
            throw new IllegalStateException("Expected " + expectation);
        }
    }

    private static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }
}
