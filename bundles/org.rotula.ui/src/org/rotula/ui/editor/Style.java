package org.rotula.ui.editor;

import org.eclipse.swt.graphics.RGB;

/** How a piece of a design is coloured, on a light and on a dark background. */
enum Style {
    KEYWORD(new RGB(20, 70, 160), new RGB(130, 180, 255)),
    NUMBER(new RGB(0, 110, 90), new RGB(110, 215, 185)),
    UNIT(new RGB(125, 55, 165), new RGB(215, 165, 250)),
    TEXT(new RGB(150, 75, 0), new RGB(240, 185, 120)),
    COMMENT(new RGB(95, 102, 112), new RGB(165, 172, 182)),
    PASS(new RGB(25, 115, 50), new RGB(125, 205, 135)),
    FAIL(new RGB(190, 25, 25), new RGB(255, 135, 125)),
    POP_UP(new RGB(255, 251, 228), new RGB(62, 66, 74));

    private static final float MID_GREY = 0.5f;

    private final RGB onLight;
    private final RGB onDark;

    Style(RGB onLight, RGB onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    RGB on(RGB background) {
        float brightness = background.getHSB()[2];
        return brightness < MID_GREY ? onDark : onLight;
    }
}
