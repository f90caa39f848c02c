package org.rotula.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of a main class in a JVM of its own, which has all bundles on a plain class path as the command line does. */
public record ChildJvm(int status, List<String> output) {
    private static final int PATIENCE_IN_MINUTES = 5;

    /** The command that starts a class with so much heap. Its arguments can be added. */
    public static List<String> command(Class<?> main, int megabytes) {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-cp",
                classPath(),
                main.getName()));
    }

    /** Runs a command to its end. One that hangs is stopped, and fails the test. */
    public static ChildJvm run(List<String> command) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            CompletableFuture<List<String>> lines =
                    CompletableFuture.supplyAsync(() -> child.inputReader(StandardCharsets.UTF_8)
                            .lines()
                            .filter(line -> !line.startsWith("Picked up"))
                            .toList());
            assertTrue(child.waitFor(PATIENCE_IN_MINUTES, TimeUnit.MINUTES), "the child does not end");
            return new ChildJvm(child.exitValue(), lines.join());
        } finally {
            child.destroyForcibly();
        }
    }

    /** Equinox lists its bundles as reference:file:PATH@START, and one under test is the folder of its project. */
    private static String classPath() {
        String bundles = System.getProperty("osgi.bundles");
        if (bundles == null) {
            return System.getProperty("java.class.path");
        }
        return Stream.concat(Stream.of(bundles.split(",")), Stream.of(System.getProperty("osgi.framework", "")))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> entry.replaceFirst("^(reference:)?file:", "").replaceFirst("@[\\w:]+$", ""))
                .flatMap(place -> Stream.of(place, place + "/target/classes"))
                .filter(place -> new File(place).exists())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
