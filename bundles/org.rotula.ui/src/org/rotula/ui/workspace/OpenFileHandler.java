package org.rotula.ui.workspace;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** File &gt; Open File. */
public final class OpenFileHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
        dialog.setText("Open a Design");
        dialog.setFilterNames(new String[] {"Designs (*.mech)", "All files"});
        dialog.setFilterExtensions(new String[] {"*.mech", "*"});
        dialog.setFilterPath(Home.folderInUse(window.getActivePage()).toString());
        String chosen = dialog.open();
        if (chosen != null) {
            new DesignOpener(window.getActivePage()).open(Path.of(chosen));
        }
        return null;
    }
}
