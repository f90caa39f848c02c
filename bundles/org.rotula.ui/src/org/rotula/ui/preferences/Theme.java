package org.rotula.ui.preferences;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.ui.PlatformUI;

/** The colours of the workbench. The platform remembers the choice, and until there is one it follows the desktop. */
@SuppressWarnings("restriction") // The platform has no API with which to choose a theme.
public enum Theme {
    LIGHT("org.eclipse.e4.ui.css.theme.e4_default"),
    DARK("org.eclipse.e4.ui.css.theme.e4_dark");

    private final String id;

    Theme(String id) {
        this.id = id;
    }

    public static Theme current() {
        var active = engine().getActiveTheme();
        return active != null && active.getId().startsWith(DARK.id) ? DARK : LIGHT;
    }

    public void choose() {
        engine().setTheme(id, true);
    }

    private static IThemeEngine engine() {
        return PlatformUI.getWorkbench().getService(IThemeEngine.class);
    }
}
