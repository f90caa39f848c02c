package org.rotula.dsl.data.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotula.analysis.result.Step;
import org.rotula.analysis.result.Verdict;
import org.rotula.testing.Checked;

/** A folder with a design of one joint and its data files. */
record Rig(Path folder) {
    static final String PART = "part fluro \"GISW 16\" ";

    /** Two files that are written within one tick of the system's clock still get different times. */
    private static final AtomicLong CLOCK = new AtomicLong();

    /** Each ~ is a line break. */
    Path write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text.replace('~', '\n'));
        return Files.setLastModifiedTime(path, FileTime.fromMillis(1000L * CLOCK.incrementAndGet()));
    }

    Checked joint(String statements) throws IOException {
        return Checked.file(write("design.mech", "mechanism M { joint e { " + PART + statements + " } }"));
    }

    Checked recording(String text, String statements) throws IOException {
        write("rig.csv", text);
        return joint("recording \"rig.csv\" " + statements);
    }

    Checked spectrum(String text, String statements) throws IOException {
        write("cases.csv", text);
        return joint("spectrum \"cases.csv\" " + statements);
    }

    /** Twenty seconds at 200 samples a second, with the cells after the time that the function gives. */
    static String sampled(String headings, DoubleFunction<String> cells) {
        return IntStream.rangeClosed(0, 4000)
                .mapToObj(i -> i / 200.0 + "," + cells.apply(i / 200.0))
                .collect(Collectors.joining("~", "t [s]," + headings + "~", "~"));
    }

    /** A sine of one cycle in two seconds. */
    static double wave(double time) {
        return Math.sin(Math.PI * time);
    }

    static Step step(Checked checked, String symbol) {
        return checked.element().sections().stream()
                .flatMap(section -> section.steps().stream())
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no step " + symbol + " in " + checked));
    }

    static void assertFault(Checked checked, String code, String words) {
        String message = checked.expect(Verdict.INCOMPLETE, code).problem(code).message();
        assertTrue(message.contains(words), message);
    }
}
