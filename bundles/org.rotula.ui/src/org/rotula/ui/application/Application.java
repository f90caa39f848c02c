package org.rotula.ui.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.rotula.model.text.TextFiles;

/** Runs the workbench. The start script names the design with {@code --open PATH}. */
public final class Application implements IApplication {
    private static final int COULD_NOT_RUN = 2;

    @Override
    public Object start(IApplicationContext context) {
        Optional<Path> design = design((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        Optional<String> obstacle = lockWorkspace().or(() -> design.flatMap(Application::unreadable));
        if (obstacle.isPresent()) {
            return refuse(obstacle.get());
        }
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError noDisplay) {
            return refuse("The workbench cannot open a window on this display. 'rotula check' works without one.");
        } catch (UnsatisfiedLinkError noToolkit) {
            return refuse("The workbench cannot load GTK 3. On Debian, install the package libgtk-3-0.");
        }
        try {
            int outcome = PlatformUI.createAndRunWorkbench(display, new RotulaAdvisor(design));
            return outcome == PlatformUI.RETURN_OK || outcome == PlatformUI.RETURN_RESTART
                    ? EXIT_OK
                    : refuse("The workbench could not run. The cause is in " + Platform.getLogFileLocation() + ".");
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Optional<Path> design(String[] arguments) {
        int option = List.of(arguments).indexOf("--open");
        return option < 0 || option + 1 == arguments.length
                ? Optional.empty()
                : Optional.of(Path.of(arguments[option + 1]).toAbsolutePath().normalize());
    }

    /** Says why the workspace cannot be had. This comes before any use of it. */
    private static Optional<String> lockWorkspace() {
        Location workspace = Platform.getInstanceLocation();
        try {
            return workspace.lock()
                    ? Optional.empty()
                    : Optional.of("The workbench is already running. Open the design in its window with"
                            + " File > Open File, or close it first.");
        } catch (IOException failure) {
            return Optional.of("The workbench cannot use its folder "
                    + workspace.getURL().getPath() + ": " + TextFiles.cause(failure) + ".");
        }
    }

    private static Optional<String> unreadable(Path design) {
        try {
            if (Files.isDirectory(design)) {
                Files.newDirectoryStream(design).close();
            } else {
                TextFiles.read(design);
            }
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(design + " cannot be opened: " + TextFiles.cause(failure) + ".");
        }
    }

    private static Integer refuse(String sentence) {
        System.err.println("rotula: " + sentence);
        // Without this, the launcher adds a message of its own to any exit status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return COULD_NOT_RUN;
    }
}
