package org.rotula.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.rotula.dsl.ide.EditorServices;
import org.rotula.ui.checking.LiveChecks;
import org.rotula.ui.workspace.Designs;
import org.rotula.ui.workspace.UiThread;

/** A design that is open in an editor, and the way to ask the editor services about it. */
record OpenDesign(IFile file, IDocument document) {
    /** Empty for the document of anything else, such as a catalog's table. */
    static Optional<OpenDesign> of(@Nullable IDocument document) {
        if (document == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document))
                .map(ITextFileBuffer::getLocation)
                .map(ResourcesPlugin.getWorkspace().getRoot()::findMember)
                .filter(Designs::contains)
                .map(file -> new OpenDesign((IFile) file, document));
    }

    static LiveChecks checks() {
        return PlatformUI.getWorkbench().getService(LiveChecks.class);
    }

    Path path() {
        return file.getLocation().toPath();
    }

    /** For a thread that may wait. The services for a text that has been edited since are cancelled. */
    <T> Optional<T> answer(String text, BooleanSupplier cancelled, Function<EditorServices, T> question) {
        if (Display.getCurrent() != null) {
            throw new IllegalStateException("The UI thread must not calculate");
        }
        IPath location = file.getLocation();
        if (location == null) {
            return Optional.empty();
        }
        EditorServices services = new EditorServices(checks().workspace(), location.toPath(), text, cancelled);
        checks().assessment(file).ifPresent(services::using);
        try {
            return Optional.of(question.apply(services));
        } catch (CancellationException stop) {
            return Optional.empty();
        }
    }

    /**
     * For the UI thread. Asks in a job that the user can cancel, and hands the answer back on the UI thread. If the text
     * has changed by then the answer would not fit it, and {@code outdated} is run instead.
     */
    <T> void ask(String title, Function<EditorServices, T> question, Consumer<T> then, Runnable outdated) {
        String text = document.get();
        ICoreRunnable work = monitor -> answer(text, monitor::isCanceled, question)
                .ifPresent(answer -> UiThread.later(() -> {
                    if (text.equals(document.get())) {
                        then.accept(answer);
                    } else {
                        outdated.run();
                    }
                }));
        Job job = Job.create(title, work);
        job.setPriority(Job.INTERACTIVE);
        job.schedule();
    }

    /** Cancels a question as soon as the text is edited. */
    BooleanSupplier edited() {
        IDocumentExtension4 stamped = (IDocumentExtension4) document;
        long stamp = stamped.getModificationStamp();
        return () -> stamped.getModificationStamp() != stamp;
    }
}
