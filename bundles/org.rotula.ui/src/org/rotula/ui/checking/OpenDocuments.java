package org.rotula.ui.checking;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.rotula.ui.workspace.Designs;

/** Follows the text of each design that is open in an editor. Any thread may read it. */
final class OpenDocuments implements IFileBufferListener {
    private final Map<IFile, Follower> followers = new ConcurrentHashMap<>();
    private final Consumer<IFile> opened;
    private final Consumer<IFile> changed;

    /** Reports a file when it is opened, and as changed at each edit and when it is closed. */
    OpenDocuments(Consumer<IFile> opened, Consumer<IFile> changed) {
        this.opened = opened;
        this.changed = changed;
    }

    Set<IFile> files() {
        return Set.copyOf(followers.keySet());
    }

    /** Empty where the file is not open. */
    Optional<String> text(IFile file) {
        return Optional.ofNullable(followers.get(file)).map(follower -> follower.text);
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text) {
            design(buffer).ifPresent(file -> {
                Follower follower = new Follower(file, text.getDocument());
                followers.put(file, follower);
                text.getDocument().addDocumentListener(follower);
                opened.accept(file);
            });
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        for (Follower follower : followers.values()) {
            if (follower.file.getFullPath().equals(buffer.getLocation())) {
                follower.document.removeDocumentListener(follower);
                followers.remove(follower.file);
                changed.accept(follower.file);
            }
        }
    }

    private static Optional<IFile> design(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getLocation())
                .map(path -> ResourcesPlugin.getWorkspace().getRoot().findMember(path))
                .filter(Designs::contains)
                .map(IFile.class::cast);
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}

    private final class Follower implements IDocumentListener {
        private final IFile file;
        private final IDocument document;
        private volatile String text;

        Follower(IFile file, IDocument document) {
            this.file = file;
            this.document = document;
            this.text = document.get();
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {}

        @Override
        public void documentChanged(DocumentEvent event) {
            text = document.get();
            changed.accept(file);
        }
    }
}
