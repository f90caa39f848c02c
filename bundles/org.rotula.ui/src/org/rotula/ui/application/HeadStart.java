package org.rotula.ui.application;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.rotula.analysis.internal.registry.Installation;
import org.rotula.dsl.Language;
import org.rotula.dsl.check.DesignChecker;
import org.rotula.dsl.syntax.Scanner;

/**
 * Sets up the language and reads the catalogs on another core while the window is being built. It shows nothing: the first
 * real check does, and finds most of its work done.
 */
final class HeadStart {
    private HeadStart() {}

    static void begin(Optional<Path> design) {
        Thread thread = new Thread(
                () -> {
                    Language.get(Scanner.class);
                    Installation.current();
                    design.filter(Files::isRegularFile).ifPresent(new DesignChecker()::checkAgain);
                },
                "Head start");
        thread.setDaemon(true);
        thread.start();
    }
}
