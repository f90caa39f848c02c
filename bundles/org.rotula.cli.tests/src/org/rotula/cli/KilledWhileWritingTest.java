package org.rotula.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.rotula.testing.ChildJvm;

/** The kernel kills a command at the moment at which it writes the 513th byte of any file. No clock is involved. */
@EnabledOnOs(OS.LINUX)
class KilledWhileWritingTest {
    private static final int KILLED_FOR_FILE_SIZE = 128 + 25;
    private static final long BLOCK = 512;
    private static final String DESIGN = "// A line that makes the file longer than one block.\n".repeat(20)
            + "mechanism M{joint e{part fluro \"GASW 12\" radial 1 kN swing 20° at 60/min}}";

    private final Path folder;
    private final Path design;

    KilledWhileWritingTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        this.design = Files.writeString(folder.resolve("a.mech"), DESIGN);
    }

    @Test
    void aFormattedFileIsWhole() throws IOException, InterruptedException {
        assertWholeAfter(design, "format", design.toString());
    }

    @Test
    void aReportIsWhole() throws IOException, InterruptedException {
        Path report = Files.writeString(folder.resolve("a.html"), "<p>The report that was signed.</p>");
        assertWholeAfter(report, "report", design.toString(), "-o", report.toString());
    }

    @Test
    void aBaselineIsWhole() throws IOException, InterruptedException {
        assertEquals(0, Run.of("baseline", design).status());
        Files.writeString(design, DESIGN.replace("1 kN", "2 kN"));
        assertWholeAfter(folder.resolve("a.baseline"), "baseline", design.toString());
    }

    private void assertWholeAfter(Path file, String... arguments) throws IOException, InterruptedException {
        byte[] before = Files.readAllBytes(file);
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -c 0 && ulimit -f 1 && exec \"$@\"", "sh"));
        command.addAll(ChildJvm.command(Child.class, 128));
        command.addAll(List.of(arguments));

        ChildJvm child = ChildJvm.run(command);

        assertEquals(KILLED_FOR_FILE_SIZE, child.status(), child::toString);
        assertArrayEquals(before, Files.readAllBytes(file));
        try (Stream<Path> files = Files.list(folder)) {
            List<Long> drafts = files.filter(
                            each -> each.getFileName().toString().startsWith("."))
                    .map(draft -> draft.toFile().length())
                    .toList();
            assertEquals(List.of(BLOCK), drafts, "the new contents were being written");
        }
    }

    /** The command line, but with the signal for too large a file as deadly as it is outside Java. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) throws ReflectiveOperationException {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("XFSZ"),
                            handler.getField("SIG_DFL").get(null));
            Main.main(arguments);
        }
    }
}
