package org.rotula.ui.application;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.rotula.ui.views.DesignsView;
import org.rotula.ui.views.ProblemsView;
import org.rotula.ui.views.ResultsView;
import org.rotula.ui.views.calculation.CalculationView;
import org.rotula.ui.views.linkage.MechanismView;
import org.rotula.ui.views.linkage.PlotsView;
import org.rotula.ui.views.parts.AlternativesView;
import org.rotula.ui.views.parts.CatalogView;
import org.rotula.ui.views.review.ReviewView;

/** The files to the left of the editor, the lists below both, and what belongs to one element or linkage to the right. */
public final class DesignPerspective implements IPerspectiveFactory {
    static final String ID = "org.rotula.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        stack(
                layout.createFolder("details", IPageLayout.RIGHT, 0.61f, editors),
                CalculationView.ID,
                MechanismView.ID,
                CatalogView.ID,
                IPageLayout.ID_OUTLINE);
        stack(
                layout.createFolder("lists", IPageLayout.BOTTOM, 0.56f, editors),
                ResultsView.ID,
                ProblemsView.ID,
                PlotsView.ID,
                AlternativesView.ID,
                ReviewView.ID);
        stack(layout.createFolder("files", IPageLayout.LEFT, 0.25f, editors), DesignsView.ID);
    }

    private static void stack(IFolderLayout folder, String... views) {
        Stream.of(views).forEach(folder::addView);
    }
}
