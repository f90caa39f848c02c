package org.rotula.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it is written in a cell.
 *
 * @param value of an ambiguous one, where its mark is taken for the decimal mark
 * @param mark the decimal mark that it has, or that its separators of thousands imply; or {@link #NO_MARK}
 * @param ambiguous whether its mark could as well separate thousands, as in 1,234
 */
public record Numeral(double value, char mark, boolean ambiguous) {
    public static final char NO_MARK = ' ';

    private static final int LONGEST = 100;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([\\p{Zs}'’.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    /** The finite number that a cell holds. A share in per cent and a date are none. */
    public static Optional<Numeral> of(Cell cell) {
        String text = cell.text().replace('\u2212', '-').replace('\u2013', '-');
        if (cell.kind() == Cell.Kind.NUMBER) {
            return plain(text, NO_MARK, false);
        }
        if (cell.kind() != Cell.Kind.TEXT
                || text.isEmpty()
                || text.length() >= LONGEST
                || Character.isLetter(text.charAt(0))) {
            return Optional.empty();
        }
        double simple = simple(text);
        if (!Double.isNaN(simple)) {
            return Optional.of(new Numeral(simple, mark(text), isAmbiguous(text)));
        }
        if (PLAIN.matcher(text).matches()) {
            return plain(text, mark(text), isAmbiguous(text));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (!grouped.matches()) {
            return Optional.empty();
        }
        String digits = text.replace(grouped.group(1), "");
        char mark = switch (grouped.group(1)) {
            case "." -> ',';
            case "," -> '.';
            default -> mark(digits);
        };
        return plain(digits, mark, false);
    }

    /** Whether a text is a number as a workbook stores it. */
    static boolean isStored(String text) {
        return text.length() < LONGEST
                && text.indexOf(',') < 0
                && PLAIN.matcher(text).matches();
    }

    /**
     * The value of a few digits with at most a minus and one mark, which is what nearly every sample is; otherwise NaN. The
     * digits and the power of ten are both exact, so their quotient is rounded correctly.
     */
    private static double simple(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.length() > EXACT_DIGITS || text.length() == start) {
            return Double.NaN;
        }
        long digits = 0;
        long scale = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + c - '0';
                scale *= 10;
            } else if ((c == '.' || c == ',') && scale == 0 && i > start) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        double size = (double) digits / Math.max(scale, 1);
        return start == 1 ? -size : size;
    }

    private static Optional<Numeral> plain(String digits, char mark, boolean ambiguous) {
        double value = Double.parseDouble(digits.replace(',', '.'));
        return Double.isFinite(value) ? Optional.of(new Numeral(value, mark, ambiguous)) : Optional.empty();
    }

    private static char mark(String digits) {
        return digits.indexOf(',') >= 0 ? ',' : digits.indexOf('.') >= 0 ? '.' : NO_MARK;
    }

    /** One to three digits that do not start with 0, a mark, and three digits. */
    private static boolean isAmbiguous(String plain) {
        int start = Character.isDigit(plain.charAt(0)) ? 0 : 1;
        int mark = Math.max(plain.indexOf(','), plain.indexOf('.'));
        return mark == plain.length() - 4
                && mark > start
                && mark <= start + 3
                && plain.charAt(start) != '0'
                && plain.indexOf('e') < 0
                && plain.indexOf('E') < 0;
    }
}
