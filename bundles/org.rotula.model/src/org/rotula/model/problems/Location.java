package org.rotula.model.problems;

/**
 * A stretch of a file.
 *
 * @param file the path as the user gave it
 * @param line counted from 1
 * @param column counted from 1
 * @param offset of the first character in the file's text, counted from 0
 */
public record Location(String file, int line, int column, int offset, int length) {
    /** The start of a line, for a place of which no more is known. */
    public static Location atLine(String file, int line) {
        return new Location(file, line, 1, 0, 0);
    }

    /** In the form file:line:column. */
    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
