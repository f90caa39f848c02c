package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.rotula.model.text.AtomicFiles;

/** The examples that come with the product. The user works on a copy, since the product may be read-only. */
public final class Examples {
    /** The one to begin with. */
    public static final String FIRST = "paper-feeder.mech";

    private Examples() {}

    /** Where they are in the product. */
    public static Path shipped() {
        return IPath.fromOSString(Platform.getInstallLocation().getURL().getPath())
                .toPath()
                .resolve("examples");
    }

    /** Where the copy goes: into the home folder or, if that cannot be written to, beside the workspace. */
    public static Path usersCopy() {
        Path home = Home.folder();
        Path parent =
                Files.isWritable(home) ? home : Platform.getLocation().toPath().getParent();
        return parent.resolve("Rotula examples");
    }

    /** Copies the files that are missing. One that is there already may have been edited, and is left alone. */
    static void copy(Path from, Path to) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(from)) {
            files = all.filter(Files::isRegularFile).toList();
        }
        for (Path file : files) {
            Path copy = to.resolve(from.relativize(file));
            if (Files.notExists(copy)) {
                Files.createDirectories(copy.getParent());
                AtomicFiles.write(copy, stream -> Files.copy(file, stream));
            }
        }
    }
}
