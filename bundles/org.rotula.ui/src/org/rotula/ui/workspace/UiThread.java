package org.rotula.ui.workspace;

import org.eclipse.ui.PlatformUI;

/** The way back from a job. */
public final class UiThread {
    private UiThread() {}

    /** Runs something on the UI thread soon, unless the workbench is closing by then. */
    public static void later(Runnable action) {
        var workbench = PlatformUI.getWorkbench();
        if (!workbench.isClosing()) {
            workbench.getDisplay().asyncExec(() -> {
                if (!workbench.isClosing()) {
                    action.run();
                }
            });
        }
    }
}
