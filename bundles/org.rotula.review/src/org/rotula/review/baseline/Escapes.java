package org.rotula.review.baseline;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps any text on one line of a baseline, and safe from editors that trim lines. */
final class Escapes {
    private static final Pattern AWKWARD =
            Pattern.compile("[\\p{Cc}\\p{Cf}&&[\\x{0}-\\x{FFFF}]]|[\\p{Zl}\\p{Zp}]|\\\\(?=u)|\\p{Zs}\\z");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");

    private Escapes() {}

    static String of(char character) {
        return String.format(Locale.ROOT, "\\u%04X", (int) character);
    }

    static String encode(String text) {
        return AWKWARD.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(of(found.group().charAt(0))));
    }

    static String decode(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
