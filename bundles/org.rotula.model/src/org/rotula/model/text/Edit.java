package org.rotula.model.text;

import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a text. */
public record Edit(int offset, int length, String text) {

    /** Replaces what stands from one offset up to another. */
    public static Edit between(int start, int end, String text) {
        return new Edit(start, end - start, text);
    }

    /** The text after edits that do not overlap. All their offsets refer to the text as it is before. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit :
                edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList()) {
            result.append(text, done, edit.offset).append(edit.text);
            done = edit.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The offset after the last character that is replaced. */
    public int end() {
        return offset + length;
    }
}
