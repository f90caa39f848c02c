package org.rotula.ui.application;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.rotula.ui.checking.LiveChecks;
import org.rotula.ui.workspace.Designs;

/** When the user comes back from another program, a folder may have new designs in it. */
final class RefreshOnReturn implements IWindowListener {
    private final Job refresh;

    RefreshOnReturn(LiveChecks checks) {
        refresh = Job.createSystem("Looking for changed files", (ICoreRunnable) monitor -> {
            Designs.refresh(monitor);
            checks.checkOutdated();
        });
        refresh.setRule(ResourcesPlugin.getWorkspace().getRoot());
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        refresh.schedule();
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {
        refresh.cancel();
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {}
}
