package org.rotula.ui.checking;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.TextFiles;
import org.rotula.ui.workspace.Designs;

/**
 * The latest assessment of each design: of the editor's text while it is open, else of the saved file. Views get it as
 * a service of their site.
 */
public final class LiveChecks {
    private final Checker checker;
    private final Map<IFile, FileAssessment> assessments = new ConcurrentHashMap<>();
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final CheckJob job = new CheckJob(this::check);
    private final OpenDocuments documents = new OpenDocuments(job::edited);
    private final IResourceChangeListener savedFiles = this::filesChanged;

    /** Assesses a text. It is called from one background thread at a time. */
    public interface Checker {
        FileAssessment check(Path file, String text, BooleanSupplier cancelled);
    }

    /** Hears of each new assessment, on a background thread. */
    public interface Listener {
        void assessed(IFile file, FileAssessment assessment);
    }

    public LiveChecks(Checker checker) {
        this.checker = checker;
    }

    public void start() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(documents);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(savedFiles, IResourceChangeEvent.POST_CHANGE);
    }

    public void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(documents);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(savedFiles);
        listeners.clear();
        job.cancel();
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    /** Empty until the file has been checked. */
    public Optional<FileAssessment> assessment(IFile file) {
        return Optional.ofNullable(assessments.get(file));
    }

    /** Checks every design again, the open ones first. */
    public void checkAll() {
        job.enqueue(documents.files());
        try {
            job.enqueue(Designs.files());
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
    }

    /** Any design may import the one that changed, so all are checked. */
    private void filesChanged(IResourceChangeEvent event) {
        if (changesContent(event.getDelta())) {
            assessments.keySet().removeIf(file -> !file.exists());
            checkAll();
        }
    }

    private static boolean changesContent(IResourceDelta delta) {
        int content = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
        if (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & content) != 0) {
            return true;
        }
        return List.of(delta.getAffectedChildren()).stream().anyMatch(LiveChecks::changesContent);
    }

    private void check(IFile file, BooleanSupplier cancelled) {
        IPath location = file.getLocation();
        if (location == null || !file.exists()) {
            return;
        }
        Path path = location.toPath();
        FileAssessment assessment;
        try {
            Optional<String> open = documents.text(file);
            assessment = checker.check(path, open.isPresent() ? open.get() : TextFiles.read(path), cancelled);
        } catch (IOException failure) {
            assessment = failed(path, "unreadable-file", "The file cannot be read: " + TextFiles.cause(failure) + ".");
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
            if (cancelled.getAsBoolean()) {
                return;
            }
            // The results before the failure must not stay on show.
            ILog.get().error("The check of " + path + " failed", failure);
            assessment = failed(
                    path, "check-crashed", "Rotula failed on this file, so nothing in it is checked: " + failure + ".");
        }
        if (!cancelled.getAsBoolean()) {
            assessments.put(file, assessment);
            for (Listener listener : listeners) {
                listener.assessed(file, assessment);
            }
        }
    }

    private static FileAssessment failed(Path file, String code, String message) {
        Problem problem = Problem.error(Location.atLine(file.toString(), 1), code, message);
        return new FileAssessment(file.toString(), "", List.of(), List.of(problem));
    }
}
