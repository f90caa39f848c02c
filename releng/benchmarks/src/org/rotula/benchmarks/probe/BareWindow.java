package org.rotula.benchmarks.probe;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.WorkbenchAdvisor;

/** The baseline: the platform up to its first window, which is empty. */
public final class BareWindow implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display display = PlatformUI.createDisplay();
        PlatformUI.createAndRunWorkbench(display, new WorkbenchAdvisor() {
            @Override
            public String getInitialWindowPerspectiveId() {
                return null;
            }

            @Override
            public void postStartup() {
                // As on the other side, the window's first events come before this.
                display.asyncExec(FirstMarkers::announce);
            }
        });
        display.dispose();
        return EXIT_OK;
    }

    @Override
    public void stop() {
        // It closes by itself.
    }
}
