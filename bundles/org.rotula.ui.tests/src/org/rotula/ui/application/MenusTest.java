package org.rotula.ui.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.rotula.report.drawing.DisplayUnits;
import org.rotula.ui.preferences.Theme;
import org.rotula.ui.preferences.UnitsPreference;
import org.rotula.ui.testing.Widgets;
import org.rotula.ui.testing.WorkbenchFixture;
import org.rotula.ui.views.ResultsView;

class MenusTest extends WorkbenchFixture {
    @Test
    void thePlatformAddsNothingToTheMenus() throws Exception {
        open(write("feeder.mech", FEEDER));
        assertEquals(List.of("File", "Edit", "View", "Help"), labels(bar()));
        assertEquals(
                List.of(
                        "Undo",
                        "Cut",
                        "Copy",
                        "Paste",
                        "Complete",
                        "Quick Fix",
                        "Go to Definition",
                        "Rename...",
                        "Format",
                        "Toggle Comment",
                        "Fold All",
                        "Unfold All"),
                labels(text().getMenu()));
    }

    @Test
    void everyKeyDoesSomethingInADesign() throws Exception {
        open(write("feeder.mech", FEEDER));
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        // The keys that change the tab act on the control in focus. With no window manager there may be none.
        boolean focused = text().getDisplay().getFocusControl() != null;
        List<String> idle = Stream.of(keys.getBindings())
                .filter(key -> key.getSchemeId().equals(keys.getActiveScheme().getId()))
                .filter(key -> focused || !key.getParameterizedCommand().getId().endsWith("Tab"))
                .filter(key -> !key.getParameterizedCommand().getCommand().isHandled())
                .map(key -> key.getTriggerSequence().toString())
                .toList();
        assertEquals(List.of(), idle);
        assertTrue(keys.isPerfectMatch(KeySequence.getInstance("F3")));
        for (String platformKey : List.of("M1+3", "M1+M2+R", "M3+CR", "M1+B", "M1+M2+L", "M1+F8")) {
            assertFalse(keys.isPerfectMatch(KeySequence.getInstance(platformKey)), platformKey);
        }
    }

    @Test
    void theViewsHearOfAChangeOfUnits() throws Exception {
        open(write("feeder.mech", FEEDER));
        List<DisplayUnits> heard = new ArrayList<>();
        UnitsPreference.follow(text(), () -> heard.add(UnitsPreference.get()));
        chooseOption("Units", "Inch-pound");
        await(List.of(DisplayUnits.INCH_POUND), () -> heard);
        chooseOption("Units", "Metric");
        await(List.of(DisplayUnits.INCH_POUND, DisplayUnits.METRIC), () -> heard);
    }

    @Test
    void aThemeIsKeptForTheNextStartWhichIsOffered() throws Exception {
        for (Theme theme : List.of(Theme.DARK, Theme.LIGHT)) {
            CompletableFuture<String> offer = Widgets.answer("Theme", Widgets::labels);
            chooseOption("Theme", theme == Theme.DARK ? "Dark" : "Light");
            assertTrue(offer.getNow("").contains("starts again"));
            assertEquals(theme, Theme.current());
        }
    }

    private static void chooseOption(String menu, String option) {
        MenuItem item = item(item(item(bar(), "View").getMenu(), menu).getMenu(), option);
        assertFalse(item.getSelection(), option);
        item.setSelection(true);
        item.notifyListeners(SWT.Selection, new Event());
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
