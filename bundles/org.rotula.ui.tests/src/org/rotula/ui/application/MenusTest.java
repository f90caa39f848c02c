package org.rotula.ui.application;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.rotula.ui.testing.WorkbenchFixture;
import org.rotula.ui.views.ResultsView;

class MenusTest extends WorkbenchFixture {
    @Test
    void thePlatformAddsNothingToTheMenus() throws Exception {
        open(write("feeder.mech", FEEDER));
        assertEquals(List.of("File", "Edit", "View"), labels(bar()));
        assertEquals(List.of("Undo", "Cut", "Copy", "Paste"), labels(text().getMenu()));
    }

    @Test
    void aClosedViewCanBeBroughtBack() throws Exception {
        page().hideView(page().showView(ResultsView.ID));
        choose("View", "Results");
        await(true, () -> page().findView(ResultsView.ID) != null);
    }

    private static Menu bar() {
        return page().getWorkbenchWindow().getShell().getMenuBar();
    }

    private static void choose(String menu, String entry) throws Exception {
        await(true, () -> item(item(bar(), menu).getMenu(), entry).isEnabled());
        item(item(bar(), menu).getMenu(), entry).notifyListeners(SWT.Selection, new Event());
    }

    private static MenuItem item(Menu menu, String label) {
        return items(menu)
                .filter(item -> label(item).startsWith(label))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> labels(Menu menu) {
        return items(menu)
                .map(MenusTest::label)
                .filter(label -> !label.isEmpty())
                .toList();
    }

    private static Stream<MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems());
    }

    private static String label(MenuItem item) {
        return item.getText().replace("&", "").replaceAll("\t.*", "");
    }
}
