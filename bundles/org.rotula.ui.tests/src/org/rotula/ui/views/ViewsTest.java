package org.rotula.ui.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.rotula.ui.testing.WorkbenchFixture;
import org.rotula.ui.workspace.DesignOpener;

/** Reads the views' widgets, since those are what the user sees. */
class ViewsTest extends WorkbenchFixture {
    @Test
    void theResultsFollowTheTyping() throws Exception {
        open(write("feeder.mech", FEEDER));
        await(List.of("pass"), () -> results("Verdict"));
        assertEquals(List.of("feed"), results("Element"));
        assertEquals(List.of("GIS 16"), results("Part"));
        assertEquals(33096, hours(), 0.005 * 33096);
        Image pass = widget(ResultsView.ID, Table.class).getItem(0).getImage();
        assertNotNull(pass);

        typeOver("2 kN", "4 kN");
        await(List.of("fail"), () -> results("Verdict"));
        assertTrue(hours() < 20000);
        assertTrue(results("Governing check").get(0).contains("life"));
        assertNotSame(pass, widget(ResultsView.ID, Table.class).getItem(0).getImage());

        typeOver("4 kN", "4");
        await(List.of("incomplete"), () -> results("Verdict"));
        assertEquals(List.of("\u2013"), results("Life"));
    }

    @Test
    void theResultsAreThoseOfTheEditorInFront() throws Exception {
        open(write("light.mech", FEEDER));
        new DesignOpener(page()).open(write("heavy.mech", OVERLOADED));
        await(List.of("fail"), () -> results("Verdict"));

        page().closeEditor(editor(), false);
        await(List.of("pass"), () -> results("Verdict"));
        page().closeEditor(editor(), false);
        await(List.of(), () -> results("Verdict"));
    }

    @Test
    void theProblemsFollowTheTyping() throws Exception {
        open(write("feeder.mech", FEEDER));
        typeOver("2 kN", "4 kN");
        await(List.of("error, feeder.mech:8"), ViewsTest::problems);
        typeOver("4 kN", "2 kN");
        await(List.of(), ViewsTest::problems);
    }

    @Test
    void theDesignsOfAFolderAreListedWithTheirErrors() throws Exception {
        write("press/light.mech", FEEDER);
        write("press/heavy.mech", OVERLOADED);
        write("press/notes.txt", "");
        write("press/drawings/frame.dxf", "");
        write("press/.history/old.mech", OVERLOADED);
        open(folder.resolve("press"));
        await(
                List.of("press", "heavy.mech (1 error)", "light.mech"),
                () -> Arrays.stream(widget(DesignsView.ID, Tree.class).getItems())
                        .flatMap(top -> Stream.concat(Stream.of(top), Arrays.stream(top.getItems())))
                        .map(TreeItem::getText)
                        .toList());
    }

    private static double hours() throws PartInitException {
        return Double.parseDouble(results("Life").get(0).replace(" h", ""));
    }

    private static List<String> results(String heading) throws PartInitException {
        Table table = widget(ResultsView.ID, Table.class);
        int column = IntStream.range(0, table.getColumnCount())
                .filter(index -> table.getColumn(index).getText().equals(heading))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(table.getItems()).map(row -> row.getText(column)).toList();
    }

    private static List<String> problems() throws PartInitException {
        return Arrays.stream(widget(ProblemsView.ID, Tree.class).getItems())
                .map(row -> row.getText(0) + ", " + row.getText(1))
                .toList();
    }

    private static <T> T widget(String view, Class<T> type) throws PartInitException {
        var site = page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE).getSite();
        Composite content = site.getService(IEclipseContext.class).get(Composite.class);
        return descendants(content)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Control> descendants(Control control) {
        Stream<Control> children = control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.of();
        return Stream.concat(Stream.of(control), children.flatMap(ViewsTest::descendants));
    }
}
