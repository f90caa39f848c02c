package org.rotula.benchmarks.probe;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Waits in Rotula's workbench, once its window is open, for the first marker of a check and the editor that shows it. */
public final class FirstMarkers implements IStartup {
    @Override
    public void earlyStartup() {
        if (Platform.getBundle("org.rotula.ui") == null) {
            return;
        }
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            while (root.findMarkers("org.rotula.ui.problem", true, IResource.DEPTH_INFINITE).length == 0) {
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
        } catch (CoreException failure) {
            throw new IllegalStateException(failure);
        }
        PlatformUI.getWorkbench().getDisplay().asyncExec(FirstMarkers::awaitEditor);
    }

    private static void awaitEditor() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (workbench.getWorkbenchWindows()[0].getActivePage().getActiveEditor() == null) {
            workbench.getDisplay().timerExec(10, FirstMarkers::awaitEditor);
        } else {
            announce();
        }
    }

    static void announce() {
        System.out.println("ready");
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(workbench::close);
    }
}
