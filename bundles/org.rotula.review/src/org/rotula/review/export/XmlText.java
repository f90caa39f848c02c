package org.rotula.review.export;

import java.util.regex.Pattern;

/** Keeps a user's text from breaking an XML file. */
public final class XmlText {
    private static final Pattern FORBIDDEN =
            Pattern.compile("[^\\t\\n\\r\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private XmlText() {}

    /** With a replacement character for each one that XML cannot hold, even as a reference. */
    public static String safe(String text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }
}
