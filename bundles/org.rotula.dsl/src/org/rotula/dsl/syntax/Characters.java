package org.rotula.dsl.syntax;

import java.util.function.IntPredicate;

/** The classes of characters, including those that come with text pasted from a PDF or a word processor. */
final class Characters {
    private Characters() {}

    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r';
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
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    static boolean isUnitSign(int c) {
        return "°º˚℃%".indexOf(c) >= 0;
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
