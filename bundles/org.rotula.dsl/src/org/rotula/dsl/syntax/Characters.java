package org.rotula.dsl.syntax;

import java.util.function.IntPredicate;

/** The classes of characters, including those that come with text pasted from a PDF or a word processor. */
final class Characters {
    /** A byte-order mark, the marks of width, joining and direction, and the one that ends a file of DOS. */
    private static final String INVISIBLE = "\uFEFF\u200B\u2060\u200E\u200F\u061C\u001A";

    private Characters() {}

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || isLineEnd(c) || INVISIBLE.indexOf(c) >= 0;
    }

    /** Whatever some editor shows as the end of a line, so that no comment swallows the statement below it. */
    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c == 0x0B || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isQuote(int c) {
        return "\"“”„«»".indexOf(c) >= 0;
    }

    static boolean startsWord(int c) {
        return Character.isLetter(c) && c != 'º' || c == '_';
    }

    static boolean continuesWord(int c) {
        int type = Character.getType(c);
        return startsWord(c)
                || Character.isDigit(c)
                || c == '\u200C' // Persian and Indic words have these two joiners in them.
                || c == '\u200D'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    static boolean isUnitSign(int c) {
        return "°º˚℃℉%".indexOf(c) >= 0;
    }

    /** The end of the run of such characters that starts at an offset. */
    static int skip(String text, int offset, IntPredicate belongs) {
        int end = offset;
        while (end < text.length() && belongs.test(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    /** The character at an offset, or zero past the end. */
    static int at(String text, int offset) {
        return offset < text.length() ? text.codePointAt(offset) : 0;
    }
}
