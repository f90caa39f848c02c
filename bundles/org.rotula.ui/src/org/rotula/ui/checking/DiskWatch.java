package org.rotula.ui.checking;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.rotula.ui.workspace.Designs;

/** Notices what other programs change: a design, or an import, catalog or recording that a design rests on. */
public final class DiskWatch extends Job {
    private static final long PAUSE_MS = 2000;

    private final LiveChecks checks;
    private volatile boolean stopped;

    public DiskWatch(LiveChecks checks) {
        super("Looking for changed files");
        this.checks = checks;
        setSystem(true);
        setPriority(DECORATE);
    }

    public void stop() {
        stopped = true;
        cancel();
    }

    @Override
    public boolean shouldSchedule() {
        return !stopped;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Designs.refreshKnown(monitor);
            checks.checkOutdated();
            return Status.OK_STATUS;
        } catch (CoreException failure) {
            return failure.getStatus();
        } finally {
            schedule(PAUSE_MS);
        }
    }
}
