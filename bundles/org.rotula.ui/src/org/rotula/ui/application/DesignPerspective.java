package org.rotula.ui.application;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.rotula.ui.views.DesignsView;
import org.rotula.ui.views.ProblemsView;
import org.rotula.ui.views.ResultsView;

/** The files to the left of the editor; below it the results, and then the problems. */
public final class DesignPerspective implements IPerspectiveFactory {
    static final String ID = "org.rotula.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("problems", IPageLayout.BOTTOM, 0.8f, editors).addView(ProblemsView.ID);
        layout.createFolder("files", IPageLayout.LEFT, 0.2f, editors).addView(DesignsView.ID);
        layout.createFolder("results", IPageLayout.BOTTOM, 0.72f, editors).addView(ResultsView.ID);
    }
}
