package org.rotula.model.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rotula.model.problems.Location;

/** Finds lines and columns in a text with any kind of line ends. */
public final class Lines {
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final String file;
    private final String text;
    private final int[] starts;

    /** Indexes the text of the named file. */
    public Lines(String file, String text) {
        this.file = file;
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int offset = 0; offset < text.length(); offset++) {
            if (endsLine(text, offset)) {
                found.add(offset + 1);
            }
        }
        this.starts = found.build().toArray();
    }

    /** The place of a stretch of the text. */
    public Location locate(int offset, int length) {
        int found = Arrays.binarySearch(starts, offset);
        int index = found >= 0 ? found : -found - 2;
        return new Location(file, index + 1, offset - starts[index] + 1, offset, length);
    }

    /** The text of a line, counted from 1, without the white space at its end. Empty where there is no such line. */
    public String line(int number) {
        if (number < 1 || number > starts.length) {
            return "";
        }
        int end = number < starts.length ? starts[number] : text.length();
        return text.substring(starts[number - 1], end).stripTrailing();
    }

    /** The offset of a line and column, both counted from 1. Beyond the end of the line or the text, it is that end. */
    public int offset(int line, int column) {
        if (line > starts.length) {
            return text.length();
        }
        int start = starts[Math.max(line, 1) - 1];
        return start + Math.min(Math.max(column, 1) - 1, end(start) - start);
    }

    /** The start of the line that has an offset. */
    public int start(int offset) {
        return offset - locate(offset, 0).column() + 1;
    }

    /** The end of the line that has an offset, before the characters that end it. */
    public int end(int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** What ends the first line of a text, and so should end a line that is added to it. */
    public static String lineEnd(String text) {
        Matcher first = LINE_END.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    private static boolean endsLine(String text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || c == '\r' && !text.startsWith("\n", offset + 1);
    }
}
