package org.rotula.ui.application;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.rotula.ui.views.DesignsView;
import org.rotula.ui.views.ProblemsView;
import org.rotula.ui.views.ResultsView;

/** The menus. Their ids are not the platform's, so that its tools for programmers find no place in them. */
final class Menus extends ActionBarAdvisor {
    private static final String EDITOR_MENU = "org.rotula.ui.editorMenu";

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    /** An editor's own actions answer these commands only once the window has registered them. */
    @Override
    protected void makeActions(IWorkbenchWindow window) {
        for (ActionFactory action : List.of(ActionFactory.UNDO, ActionFactory.REDO, ActionFactory.REVERT)) {
            register(action.create(window));
        }
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(menu(
                "&File",
                "org.rotula.ui.file",
                item("&Open File...", "org.rotula.ui.openFile"),
                item("Open &Folder...", "org.rotula.ui.openFolder"),
                new Separator(),
                item("&Save", IWorkbenchCommandConstants.FILE_SAVE),
                item("Save &All", IWorkbenchCommandConstants.FILE_SAVE_ALL),
                item("&Revert", IWorkbenchCommandConstants.FILE_REVERT),
                item("&Close", IWorkbenchCommandConstants.FILE_CLOSE),
                new Separator(),
                item("E&xit", IWorkbenchCommandConstants.FILE_EXIT)));
        bar.add(menu(
                "&Edit",
                "org.rotula.ui.edit",
                item("&Undo", IWorkbenchCommandConstants.EDIT_UNDO),
                item("&Redo", IWorkbenchCommandConstants.EDIT_REDO),
                new Separator(),
                item("Cu&t", IWorkbenchCommandConstants.EDIT_CUT),
                item("&Copy", IWorkbenchCommandConstants.EDIT_COPY),
                item("&Paste", IWorkbenchCommandConstants.EDIT_PASTE),
                item("Select &All", IWorkbenchCommandConstants.EDIT_SELECT_ALL),
                new Separator(),
                item("&Find and Replace...", IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE),
                item("Go to &Line...", ITextEditorActionDefinitionIds.LINE_GOTO)));
        bar.add(menu(
                "&View",
                "org.rotula.ui.view",
                view("&Designs", DesignsView.ID),
                view("&Results", ResultsView.ID),
                view("&Problems", ProblemsView.ID),
                new Separator(),
                item("Reset &Layout...", IWorkbenchCommandConstants.WINDOW_RESET_PERSPECTIVE)));
    }

    /** Replaces an editor's context menus, most of whose entries would do nothing for a design. */
    void replaceContextMenus(IEditorPart editor) {
        Control text = editor.getAdapter(Control.class);
        if (text == null || text.getData(EDITOR_MENU) != null) {
            return;
        }
        MenuManager menu = menu(
                "",
                EDITOR_MENU,
                item("&Undo", IWorkbenchCommandConstants.EDIT_UNDO),
                new Separator(),
                item("Cu&t", IWorkbenchCommandConstants.EDIT_CUT),
                item("&Copy", IWorkbenchCommandConstants.EDIT_COPY),
                item("&Paste", IWorkbenchCommandConstants.EDIT_PASTE));
        text.setMenu(menu.createContextMenu(text));
        text.setData(EDITOR_MENU, menu);
        text.addDisposeListener(event -> menu.dispose());
        IVerticalRulerInfo ruler = editor.getAdapter(IVerticalRulerInfo.class);
        if (ruler != null) {
            ruler.getControl().setMenu(null);
        }
    }

    private static MenuManager menu(String label, String id, IContributionItem... items) {
        MenuManager menu = new MenuManager(label, id);
        for (IContributionItem item : items) {
            menu.add(item);
        }
        return menu;
    }

    private IContributionItem item(String label, String command) {
        return item(label, command, Map.of());
    }

    private IContributionItem view(String label, String id) {
        return item(
                label,
                IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
                Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id));
    }

    private IContributionItem item(String label, String command, Map<String, String> parameters) {
        IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
        var item = new CommandContributionItemParameter(window, null, command, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        item.parameters = parameters;
        return new CommandContributionItem(item);
    }
}
