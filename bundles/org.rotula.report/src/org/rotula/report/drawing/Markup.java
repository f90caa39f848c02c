package org.rotula.report.drawing;

import java.util.Locale;

/** Keeps text from being read as HTML, SVG or XML. */
public final class Markup {
    private Markup() {}

    /** For the contents of an element or of a quoted attribute. */
    public static String escape(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Spells out the characters that XML cannot hold, and those that would reorder the text around them. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(point -> shown.append(isHidden(point) ? spelled(point) : Character.toString(point)));
        return shown.toString();
    }

    /** As in [U+4E2D]. */
    public static String spelled(int codePoint) {
        return String.format(Locale.ROOT, "[U+%04X]", codePoint);
    }

    private static boolean isHidden(int point) {
        boolean control = Character.isISOControl(point) && point != '\n' && point != '\t';
        boolean reorders = point >= 0x202a && point <= 0x202e || point >= 0x2066 && point <= 0x2069;
        boolean noCharacter = point == 0xfffe || point == 0xffff || Character.getType(point) == Character.SURROGATE;
        return control || reorders || noCharacter;
    }
}
