package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.rotula.dsl.Language;
import org.rotula.dsl.syntax.Scanner;
import org.rotula.model.text.TextFiles;

/** Opens designs in a page. It is called on the UI thread, reads the disk in a job, and then shows the editor. */
public final class DesignOpener {
    private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private final IWorkbenchPage page;

    public DesignOpener(IWorkbenchPage page) {
        this.page = page;
    }

    /** Opens a file, or a folder and its first design, in place of all that is open. The user may save or cancel. */
    public void openAlone(Path fileOrFolder) {
        if (page.closeAllEditors(true)) {
            openInJob(fileOrFolder, monitor -> {
                Designs.clear(monitor);
                if (!Files.isDirectory(fileOrFolder)) {
                    return Optional.of(Designs.linkFile(fileOrFolder, monitor));
                }
                Designs.linkFolder(fileOrFolder, monitor);
                return Designs.files().stream().findFirst();
            });
        }
    }

    /** Opens a file beside those that are open. */
    public void open(Path file) {
        openInJob(file, monitor -> Optional.of(Designs.linkFile(file, monitor)));
    }

    /** Opens a file that is in the workspace already. */
    public void open(IFile file) {
        openInJob(file.getLocation().toPath(), monitor -> Optional.of(file));
    }

    private void openInJob(Path path, Lookup lookup) {
        ICoreRunnable work = monitor -> {
            Optional<IFile> found = lookup.find(monitor);
            if (found.isPresent()) {
                prepare(found.get(), monitor);
            }
        };
        Job job = Job.create("Opening " + path, work);
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    private void prepare(IFile file, IProgressMonitor monitor) throws CoreException {
        file.refreshLocal(IResource.DEPTH_ZERO, monitor);
        try {
            Encodings.detect(file);
            // The editor needs the scanner at once, and setting up the language would hold up the UI thread.
            Language.get(Scanner.class);
            onUiThread(() -> show(file));
        } catch (IOException failure) {
            onUiThread(() -> refuse(file, TextFiles.cause(failure) + "."));
        }
    }

    private void show(IFile file) {
        try {
            IDE.openEditor(page, file, EDITOR);
        } catch (PartInitException failure) {
            refuse(file, failure.getMessage());
        }
    }

    private void refuse(IFile file, String cause) {
        String message = file.getLocation().toOSString() + " cannot be opened: " + cause;
        MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Open", message);
    }

    private void onUiThread(Runnable action) {
        var workbench = PlatformUI.getWorkbench();
        if (!workbench.isClosing()) {
            workbench.getDisplay().asyncExec(() -> {
                if (!workbench.isClosing()) {
                    action.run();
                }
            });
        }
    }

    private interface Lookup {
        Optional<IFile> find(IProgressMonitor monitor) throws CoreException;
    }
}
