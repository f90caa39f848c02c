package org.rotula.catalog.internal;

import java.util.ArrayList;
import java.util.List;
import org.rotula.model.catalog.Part;

/** Compares designations as people write them. */
public final class Designations {
    private Designations() {}

    /** What is left where spaces, hyphens, letter case and x or × do not matter. */
    public static String key(String designation) {
        StringBuilder key = new StringBuilder();
        for (char c : designation.toCharArray()) {
            boolean filler = Character.isSpaceChar(c)
                    || Character.isWhitespace(c)
                    || Character.getType(c) == Character.DASH_PUNCTUATION
                    || c == '\u2212';
            if (!filler) {
                key.append(c == '×' ? 'X' : Character.toUpperCase(c));
            }
        }
        return key.toString();
    }

    /** The designation and the aliases. */
    static List<String> names(Part part) {
        List<String> names = new ArrayList<>(part.getAliases());
        names.add(0, part.getDesignation());
        return names;
    }
}
