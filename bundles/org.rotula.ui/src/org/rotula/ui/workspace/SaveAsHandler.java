package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.rotula.dsl.source.DesignLoader;
import org.rotula.model.text.AtomicFiles;
import org.rotula.model.text.TextFiles;

/** File &gt; Save As. The platform's own would offer only folders of the hidden workspace. */
public final class SaveAsHandler extends AbstractHandler {
    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof ITextEditor);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditorChecked(event) instanceof ITextEditor editor) {
            FileDialog dialog = new FileDialog(editor.getSite().getShell(), SWT.SAVE);
            dialog.setText("Save As");
            dialog.setOverwrite(true);
            dialog.setFilterPath(Home.folderInUse(editor.getSite().getPage()).toString());
            dialog.setFileName(editor.getTitle());
            String chosen = dialog.open();
            if (chosen != null) {
                saveAs(editor, Path.of(chosen));
            }
        }
        return null;
    }

    /** The editor's own file stays as it was last saved. */
    static void saveAs(ITextEditor editor, Path target) {
        IWorkbenchPage page = editor.getSite().getPage();
        Optional<Path> own = Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()))
                .map(IFile::getLocation)
                .map(IPath::toPath);
        if (own.map(DesignLoader::identity).equals(Optional.of(DesignLoader.identity(target)))) {
            page.saveEditor(editor, false);
            return;
        }
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        String text = document.get();
        try {
            AtomicFiles.write(target, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            MessageDialog.openError(
                    editor.getSite().getShell(),
                    "Save As",
                    target + " cannot be written: " + TextFiles.cause(failure) + ".");
            return;
        }
        new DesignOpener(page).open(target, opened -> {
            if (text.equals(document.get())) {
                page.closeEditor(editor, false);
            }
        });
    }
}
