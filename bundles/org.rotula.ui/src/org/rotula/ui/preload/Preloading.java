package org.rotula.ui.preload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Has the classes of one start recorded and archived, and those of all later ones preloaded. The product starts this bundle
 * before the platform, so nothing here may touch a class of the platform. The list lies in the configuration area, which
 * belongs to one build.
 */
public final class Preloading implements BundleActivator {
    private Optional<ClassRecorder> recorder = Optional.empty();

    @Override
    public void start(BundleContext context) {
        Path list = list(context);
        if (Files.exists(list) && ClassArchive.wanted().isEmpty()) {
            Thread thread = new Thread(new Preloader(context, list), "Preloading classes");
            thread.setPriority(Thread.MIN_PRIORITY);
            thread.setDaemon(true);
            thread.start();
        } else {
            recorder = Optional.of(new ClassRecorder(context));
        }
    }

    @Override
    public void stop(BundleContext context) {
        if (recorder.filter(ClassRecorder::isComplete).isEmpty()) {
            return;
        }
        try {
            recorder.get().save(list(context));
            Optional<Path> archive = ClassArchive.wanted();
            if (archive.isPresent()) {
                ClassArchive.write(archive.get());
            }
        } catch (IOException triedAgainNextTime) {
            // Without them the workbench only starts more slowly.
        }
    }

    private static Path list(BundleContext context) {
        return context.getDataFile("classes.txt").toPath();
    }
}
