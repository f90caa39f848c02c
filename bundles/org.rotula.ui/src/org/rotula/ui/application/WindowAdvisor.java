package org.rotula.ui.application;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.rotula.ui.editor.ActiveEditor;

/** The window's size and trim, and a title that names the design in front. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String PRODUCT = "Rotula";
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 860;

    private Menus menus;

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        menus = new Menus(configurer);
        return menus;
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        window.setTitle(PRODUCT);
    }

    @Override
    public void postWindowOpen() {
        getWindowConfigurer().getWindow().getActivePage().addPartListener(new ActiveEditor(this::followEditor));
        followEditor();
    }

    private void followEditor() {
        var page = getWindowConfigurer().getWindow().getActivePage();
        IEditorPart editor = page == null ? null : page.getActiveEditor();
        getWindowConfigurer().setTitle(editor == null ? PRODUCT : editor.getTitle() + " - " + PRODUCT);
        if (editor != null) {
            menus.replaceContextMenus(editor);
        }
    }
}
