package org.rotula.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import org.rotula.model.text.Words;

/**
 * One cell, without the space round it.
 *
 * @param text of a workbook's number, as Java writes numbers; of a broken cell, what is wrong with it
 */
public record Cell(String text, Kind kind) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    private static final int SHOWN_DIGITS = 15;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** A CSV file has only text. A workbook knows more. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that is shown with %. The text is the number of per cent. */
        PERCENT,
        /** A number that is shown as a date or a time of day. It counts days. */
        DATE,
        /** An error such as #DIV/0!, or a formula with no stored value. */
        BROKEN
    }

    /** A cell of text. */
    public static Cell of(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return start == end ? EMPTY : new Cell(text.substring(start, end), Kind.TEXT);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** The cell in a message. */
    public String shown() {
        return switch (kind) {
            case TEXT, NUMBER -> Words.quote(Heading.oneLine(text));
            case PERCENT -> Words.quote(text + " %");
            case DATE -> "a date or a time of day";
            case BROKEN -> text;
        };
    }

    /**
     * The cell with the text that a spreadsheet would show: a date by ISO 8601, and a number without the noise in its last
     * digits. A share is its number of per cent, or else its fraction.
     */
    public Cell asShown(boolean inPercent) {
        if (kind == Kind.TEXT || kind == Kind.BROKEN) {
            return this;
        }
        BigDecimal value = new BigDecimal(text, new MathContext(SHOWN_DIGITS));
        if (kind == Kind.DATE) {
            return of(DAY_ZERO.plusDays(value.intValue()).toString());
        }
        BigDecimal number = kind == Kind.PERCENT && !inPercent ? value.movePointLeft(2) : value;
        return new Cell(number.stripTrailingZeros().toPlainString(), Kind.NUMBER);
    }

    /** Takes in what cannot be seen either: a zero-width space, a stray byte-order mark, the end mark of DOS. */
    private static boolean isSpace(char c) {
        return c <= ' ' ? c != 0 : c > '~' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
    }
}
