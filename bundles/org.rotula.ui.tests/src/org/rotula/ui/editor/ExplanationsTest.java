package org.rotula.ui.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.rotula.model.problems.Problem;
import org.rotula.ui.testing.Widgets;

class ExplanationsTest extends EditorFixture {
    @Test
    void theHoverOfAProblemGivesItsMessage() throws Exception {
        IFile file = open(write("feeder.mech", OVERLOADED));
        String message =
                checks().assessment(file).orElseThrow().problems().get(0).message();
        assertTrue(hover("require").contains(message), hover("require"));
        assertTrue(hover("GIS").contains("FLURO"), hover("GIS"));
    }

    @Test
    void theUsersTextIsNoMarkupInAHover() throws Exception {
        open(write("feeder.mech", FEEDER.replace("GIS 16", "<b>&amp;")));
        assertTrue(hover("<b>").contains("<b>&amp;"), hover("<b>"));
    }

    @Test
    void theVerdictStandsAboveTheJointAndIsNeverThatOfAnEarlierText() throws Exception {
        IFile file = open(write("feeder.mech", FEEDER));
        Minings minings = new Minings();
        assertTrue(line(minings).startsWith("pass · life "), line(minings));
        await(true, () -> text().getLineVerticalIndent(2) > 0);

        typeOver("2 kN", "4 kN");
        assertFalse(line(minings).contains("pass"));
        await(true, () -> line(minings).startsWith("fail"));

        typeOver("4 kN", "4 kN }}");
        await(
                List.of("syntax"),
                () -> checks().assessment(file).orElseThrow().problems().stream()
                        .map(Problem::code)
                        .distinct()
                        .toList());
        assertTrue(line(minings).contains("not checked"), line(minings));
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsToIt() throws Exception {
        open(write("feeder.mech", FEEDER));
        IViewPart view = page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Tree tree = (Tree) ((PageBookView) view).getCurrentPage().getControl();
        typeOver("feed {", "pull {");
        await(
                true,
                () -> tree.getItemCount() == 1
                        && tree.getItem(0).getItemCount() == 1
                        && tree.getItem(0).getItem(0).getText().startsWith("joint pull"));
        Event click = new Event();
        click.item = tree.getItem(0).getItem(0);
        tree.notifyListeners(SWT.Selection, click);
        assertEquals("pull", selected());
    }

    @Test
    void foldingHidesLinesAndKeepsTheText() throws Exception {
        open(write("feeder.mech", FEEDER));
        await(
                true,
                () -> ((ProjectionViewer) viewer())
                        .getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        run(IFoldingCommandIds.FOLDING_COLLAPSE_ALL);
        assertEquals("mechanism Feeder {", text().getText().strip());
        assertEquals(FEEDER, document());
        run(IFoldingCommandIds.FOLDING_EXPAND_ALL);
        assertEquals(FEEDER, text().getText());
    }

    private static String line(Minings minings) throws Exception {
        List<? extends ICodeMining> lines =
                minings.provideCodeMinings(viewer(), new NullProgressMonitor()).get();
        assertEquals(1, lines.size());
        assertEquals(2, viewer().getDocument().getLineOfOffset(lines.get(0).getPosition().offset));
        return lines.get(0).getLabel();
    }

    /** As the pop-up shows it. */
    private static String hover(String words) throws Exception {
        SourceViewer viewer = viewer();
        Hovering hovering = new Hovering();
        IRegion place = new Region(document().indexOf(words) + 1, 0);
        String markup = CompletableFuture.supplyAsync(() -> String.valueOf(hovering.getHoverInfo(viewer, place)))
                .get();
        var control = (AbstractInformationControl)
                hovering.getHoverControlCreator().createInformationControl(text().getShell());
        control.setSizeConstraints(5000, 2000);
        control.setInformation(markup);
        String shown = Stream.of(text().getShell().getShells())
                .flatMap(shell -> Widgets.all(shell, StyledText.class).stream())
                .map(StyledText::getText)
                .collect(Collectors.joining());
        control.dispose();
        return shown.replaceAll("\\s+", " ");
    }
}
