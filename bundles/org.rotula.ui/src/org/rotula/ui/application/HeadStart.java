package org.rotula.ui.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.ui.PlatformUI;
import org.rotula.analysis.internal.registry.Installation;
import org.rotula.dsl.Language;
import org.rotula.dsl.check.DesignChecker;
import org.rotula.dsl.syntax.Scanner;
import org.rotula.model.text.TextFiles;
import org.rotula.ui.workspace.Designs;

/**
 * Sets up the language and checks the design on another core while the window is being built. It shows nothing: the first real
 * check does, and finds remembered what has been calculated here.
 */
final class HeadStart {
    private HeadStart() {}

    static void begin(Optional<Path> design) {
        Thread thread = new Thread(
                () -> {
                    Language.get(Scanner.class);
                    Installation.current();
                    design.filter(path -> Files.isRegularFile(path) && !Designs.isTable(path.toString()))
                            .ifPresent(HeadStart::check);
                },
                "Head start");
        thread.setDaemon(true);
        thread.start();
    }

    /** It stops once the window is open, so that a large design is not calculated twice at once. */
    private static void check(Path design) {
        try {
            new DesignChecker()
                    .check(
                            design,
                            TextFiles.read(design),
                            () -> PlatformUI.isWorkbenchRunning()
                                    && !PlatformUI.getWorkbench().isStarting());
        } catch (IOException | CancellationException leftToTheRealCheck) {
            // That does the rest, and reports a file that cannot be read.
        }
    }
}
