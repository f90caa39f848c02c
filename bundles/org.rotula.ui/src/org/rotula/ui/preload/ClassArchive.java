package org.rotula.ui.preload;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;
import org.rotula.model.text.AtomicFiles;

/** Has the JVM write its loaded classes to a class data archive, which the start script gives to later starts. */
final class ClassArchive {
    private ClassArchive() {}

    /** The start script names the file where there is none yet and its Java can make one. */
    static Optional<Path> wanted() {
        return Optional.ofNullable(System.getProperty("rotula.archive")).map(Path::of);
    }

    /**
     * All threads stand still while the JVM writes, so this is for when the window has closed. Where the JVM refuses,
     * the file is left empty, and the script does not ask again.
     */
    static void write(Path archive) throws IOException {
        System.err.println("rotula: Preparing a quicker start. This takes a few seconds, once.");
        Path draft = Path.of(archive + ".draft");
        try {
            dump(draft);
            // The JVM does not force its file to the disk, and crashes on one that has been cut short.
            AtomicFiles.write(archive, stream -> Files.copy(draft, stream));
        } catch (JMException | JMRuntimeException refused) {
            AtomicFiles.write(archive, stream -> {});
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void dump(Path file) throws JMException {
        // The JDK would announce the file there.
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "vmCds",
                            new Object[] {new String[] {"dynamic_dump", "\"" + file + "\""}},
                            new String[] {String[].class.getName()});
        } finally {
            System.setOut(out);
        }
    }
}
