package org.rotula.cli.output;

import java.util.regex.Pattern;

/** Keeps a user's text from steering the terminal that shows it. */
public final class Terminal {
    private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\t]]");

    private Terminal() {}

    /** One line, with a replacement character for each control character. */
    public static String safe(String text) {
        return STEERING.matcher(text).replaceAll("\uFFFD");
    }

    /** As in "1 error" and "2 errors". */
    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
