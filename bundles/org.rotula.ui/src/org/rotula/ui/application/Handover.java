package org.rotula.ui.application;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.rotula.model.text.AtomicFiles;

/** Passes the path of a second start to the workbench that is running, as a file in a folder that both know. */
final class Handover extends Job {
    private static final long PAUSE_MS = 300;
    private static final String SUFFIX = ".request";

    private final Path folder;
    private final Consumer<Optional<Path>> receiver;
    private volatile boolean stopped;

    /** Once scheduled, it calls the receiver for each request, in the background. */
    Handover(Path folder, Consumer<Optional<Path>> receiver) {
        super("Listening for a second start");
        this.folder = folder;
        this.receiver = receiver;
        setSystem(true);
    }

    /** The folder of this workspace. */
    static Path folder() {
        return IPath.fromOSString(Platform.getInstanceLocation().getURL().getPath())
                .toPath()
                .resolve(".requests");
    }

    /** Says whether the running workbench took the request in time. If it did not, the request is withdrawn. */
    static boolean send(Path folder, Optional<Path> design, Duration patience) throws IOException {
        Path request = Files.createDirectories(folder).resolve(UUID.randomUUID() + SUFFIX);
        byte[] path = design.map(Path::toString).orElse("").getBytes(StandardCharsets.UTF_8);
        AtomicFiles.write(request, stream -> stream.write(path));
        long deadline = System.nanoTime() + patience.toNanos();
        while (Files.exists(request) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MS) / 4);
        }
        return !Files.deleteIfExists(request);
    }

    void stop() {
        stopped = true;
        cancel();
    }

    @Override
    public boolean shouldSchedule() {
        return !stopped;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path request : requests) {
                String path = Files.readString(request);
                if (Files.deleteIfExists(request)) {
                    receiver.accept(path.isEmpty() ? Optional.empty() : Optional.of(Path.of(path)));
                }
            }
        } catch (NoSuchFileException noRequest) {
            // There has been no second start yet, or it has stopped waiting.
        } catch (IOException failure) {
            ILog.get().error("Later starts cannot pass on their paths", failure);
            return Status.CANCEL_STATUS;
        }
        schedule(PAUSE_MS);
        return Status.OK_STATUS;
    }
}
