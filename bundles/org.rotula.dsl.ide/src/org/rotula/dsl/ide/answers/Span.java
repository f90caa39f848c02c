package org.rotula.dsl.ide.answers;

import org.rotula.model.problems.Location;
import org.rotula.model.text.Edit;

/** A stretch of a text, counted in Java characters from 0. */
public record Span(int offset, int length) {
    /** From one offset up to another. */
    public static Span between(int start, int end) {
        return new Span(start, end - start);
    }

    /** The stretch that a problem marks. */
    public static Span of(Location location) {
        return new Span(location.offset(), location.length());
    }

    /** The offset after its last character. */
    public int end() {
        return offset + length;
    }

    /** Whether a caret at an offset is within it or at one of its ends. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }

    /** Whether the two overlap or meet. */
    public boolean touches(Span other) {
        return offset <= other.end() && other.offset <= end();
    }

    /** The edit that puts a text in its place. */
    public Edit replacedBy(String text) {
        return new Edit(offset, length, text);
    }
}
