package org.rotula.dsl.ide.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rotula.dsl.ide.answers.Fix;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.text.Draft;
import org.rotula.dsl.syntax.Lexeme;

/** Mends a decimal comma and separators of thousands. Where either may be meant, both are offered. */
final class NumberFixes {
    private static final Pattern DIGITS = Pattern.compile("(?<![\\p{L}\\d_.])\\d++(?:[,.'’\\h]\\d++){1,8}");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(\\d+|[1-9]\\d{0,2}(?:[.'’\\h]\\d{3})+),(\\d+)");
    private static final Pattern THOUSANDS =
            Pattern.compile("([1-9]\\d{0,2}(?:(?:[,'’\\h]\\d{3})+|(?:\\.\\d{3}){2,}))(\\.\\d+)?");

    private NumberFixes() {}

    static Stream<Fix> separators(Draft draft, Span place) {
        return DIGITS.matcher(draft.text())
                .region(draft.lines().start(place.offset()), draft.lines().end(place.offset()))
                .results()
                .map(digits -> Span.between(digits.start(), digits.end()))
                .filter(span -> span.touches(place) && isNumber(draft, span))
                .flatMap(span -> readings(draft.text(span)).map(number -> Fixes.change(span, number)));
    }

    private static boolean isNumber(Draft draft, Span span) {
        return draft.lexemeAt(span.offset())
                .filter(piece -> piece.kind() == Lexeme.Kind.NUMBER)
                .isPresent();
    }

    private static Stream<String> readings(String written) {
        List<String> readings = new ArrayList<>();
        Matcher decimal = DECIMAL_COMMA.matcher(written);
        if (decimal.matches()) {
            readings.add(decimal.group(1).replaceAll("\\D", "") + "." + decimal.group(2));
        }
        Matcher thousands = THOUSANDS.matcher(written);
        if (thousands.matches()) {
            readings.add(thousands.group(1).replaceAll("\\D", "") + Objects.requireNonNullElse(thousands.group(2), ""));
        }
        return readings.stream();
    }
}
