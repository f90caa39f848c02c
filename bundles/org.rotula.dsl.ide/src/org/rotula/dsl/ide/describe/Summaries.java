package org.rotula.dsl.ide.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotula.analysis.result.Check;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.dsl.ide.answers.Hover;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.answers.Summary;

/** Sums up the outcome for each element. */
public final class Summaries {
    private Summaries() {}

    /** In the order of the text. */
    public static List<Summary> of(FileAssessment assessment) {
        return assessment.elements().stream()
                .map(element -> new Summary(Span.of(element.identity().location()), element.verdict(), line(element)))
                .sorted(Comparator.comparingInt(summary -> summary.span().offset()))
                .toList();
    }

    /** The verdict, the results, and every check from the one that governs. */
    static Hover.Topic topic(ElementAssessment element) {
        List<String> lines = new ArrayList<>();
        element.part().ifPresent(part -> lines.add(part.maker() + " " + part.designation()));
        element.values().forEach((name, amount) -> lines.add(PartText.words(name) + ": " + amount));
        element.checks().stream()
                .sorted(Check.byWeight().reversed())
                .map(check -> check.summary()
                        + (check.status() == Check.Status.NOT_CHECKED
                                ? ""
                                : ": " + check.status().label()))
                .forEach(lines::add);
        if (element.checks().isEmpty()) {
            lines.add(element.governingSummary());
        }
        userFactors(element).ifPresent(lines::add);
        element.waiversInForce().forEach(waiver -> lines.add("accepted " + waiver.code() + ": " + waiver.reason()));
        return new Hover.Topic(
                element.identity().name() + ": " + element.verdict().label(), lines);
    }

    private static String line(ElementAssessment element) {
        return Stream.of(
                        element.verdict().label(),
                        element.life().map(life -> "life " + life).orElse(""),
                        element.governingSummary(),
                        userFactors(element).orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static Optional<String> userFactors(ElementAssessment element) {
        List<String> names = element.userFactors();
        return names.isEmpty() ? Optional.empty() : Optional.of("with your own " + String.join(", ", names));
    }
}
