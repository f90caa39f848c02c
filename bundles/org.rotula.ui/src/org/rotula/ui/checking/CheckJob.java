package org.rotula.ui.checking;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Decides when a file is checked: one at a time, off the UI thread, and the one being typed in first. */
final class CheckJob extends Job {
    private static final long TYPING_PAUSE_MS = 200;

    private final BiConsumer<IFile, BooleanSupplier> check;
    private final Consumer<IFile> givenUp;
    private final Object lock = new Object();

    /** The files that were edited, each with the time at which it is due. */
    private final Map<IFile, Long> edited = new HashMap<>();

    private final Set<IFile> waiting = new LinkedHashSet<>();

    /** Takes the work for one file, which is told when it has been cancelled, and what to do with a file whose check the user cancels. */
    CheckJob(BiConsumer<IFile, BooleanSupplier> check, Consumer<IFile> givenUp) {
        super("Checking designs");
        this.check = check;
        this.givenUp = givenUp;
    }

    /** Cancels a running check of the file, and checks it when the typing pauses. */
    void edited(IFile file) {
        putFirst(file, TYPING_PAUSE_MS);
    }

    /** Checks the file at once. */
    void opened(IFile file) {
        putFirst(file, 0);
    }

    private void putFirst(IFile file, long pause) {
        synchronized (lock) {
            edited.put(file, now() + pause);
        }
        schedule();
    }

    /** Checks the files when no edited one is left. */
    void enqueue(Collection<IFile> files) {
        if (files.isEmpty()) {
            return;
        }
        synchronized (lock) {
            waiting.addAll(files);
        }
        schedule();
    }

    boolean isDue(IFile file) {
        synchronized (lock) {
            return edited.containsKey(file) || waiting.contains(file);
        }
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Set<IFile> unchecked = new LinkedHashSet<>();
        while (!monitor.isCanceled()) {
            Optional<IFile> next = take();
            if (next.isEmpty()) {
                return Status.OK_STATUS;
            }
            IFile file = next.get();
            setName("Checking " + file.getName() + remaining());
            check.accept(file, () -> monitor.isCanceled() || isEdited(file));
            if (monitor.isCanceled()) {
                unchecked.add(file);
            }
        }
        synchronized (lock) {
            unchecked.addAll(edited.keySet());
            unchecked.addAll(waiting);
            edited.clear();
            waiting.clear();
        }
        unchecked.forEach(givenUp);
        return Status.CANCEL_STATUS;
    }

    /** The file whose turn it is. While the user types there is none, and the job comes back later. */
    private Optional<IFile> take() {
        long pause;
        synchronized (lock) {
            Optional<IFile> next = edited.keySet().stream().min(Comparator.comparing(edited::get));
            pause = next.map(file -> edited.get(file) - now()).orElse(0L);
            if (pause <= 0) {
                next = next.or(() -> waiting.stream().findFirst());
                next.ifPresent(edited::remove);
                next.ifPresent(waiting::remove);
                return next;
            }
        }
        schedule(pause);
        return Optional.empty();
    }

    private String remaining() {
        synchronized (lock) {
            return waiting.isEmpty() ? "" : ", then " + waiting.size() + " more";
        }
    }

    private boolean isEdited(IFile file) {
        synchronized (lock) {
            return edited.containsKey(file);
        }
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }
}
