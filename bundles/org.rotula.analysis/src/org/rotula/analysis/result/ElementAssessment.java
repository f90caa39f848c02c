package org.rotula.analysis.result;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rotula.analysis.input.Identity;
import org.rotula.catalog.CatalogPart;
import org.rotula.model.problems.Problem;

/**
 * The outcome for one element, and the way there.
 *
 * @param part empty where the design names none that exists
 * @param values by the name of their {@link Figure}
 * @param problems what stands against it, including faults in the statements that it depends on
 * @param missingFactors those that the user has yet to read from the maker's diagrams
 * @param selected whether the design leaves the choice of the part to Rotula
 */
public record ElementAssessment(
        Identity identity,
        Optional<CatalogPart> part,
        Verdict verdict,
        List<Check> checks,
        List<Section> sections,
        Map<String, Amount> values,
        List<Problem> problems,
        List<MissingFactor> missingFactors,
        boolean selected) {

    /** Copies the collections. */
    public ElementAssessment {
        checks = List.copyOf(checks);
        sections = List.copyOf(sections);
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        problems = List.copyOf(problems);
        missingFactors = List.copyOf(missingFactors);
    }

    /** An element that could not be calculated, for the given reasons. */
    public static ElementAssessment incomplete(Identity identity, Optional<CatalogPart> part, List<Problem> reasons) {
        return new ElementAssessment(
                identity, part, Verdict.INCOMPLETE, List.of(), List.of(), Map.of(), reasons, List.of(), false);
    }

    /** This outcome as that of a selection, with the account of the choice and the problems that it adds. */
    public ElementAssessment asSelected(List<Section> account, List<Problem> further) {
        return new ElementAssessment(
                identity,
                part,
                verdict,
                checks,
                Stream.concat(sections.stream(), account.stream()).toList(),
                values,
                Stream.concat(problems.stream(), further.stream()).toList(),
                missingFactors,
                true);
    }

    /** The worst failed check, else one that was not carried out, else the one nearest to its limit. */
    public Optional<Check> governing() {
        return checks.stream()
                .max(Check.byWeight())
                .filter(check -> verdict == Verdict.PASS || check.status() != Check.Status.HELD);
    }

    /** What decides the verdict, in a few words. */
    public String governingSummary() {
        return governing()
                .map(Check::summary)
                .orElseGet(() -> problems.stream()
                        .min(Comparator.comparing(Problem::severity))
                        .map(problem -> "not checked: " + problem.code() + " in line "
                                + problem.location().line())
                        .orElse(""));
    }

    /** In clock hours; empty where nothing wears or the life is not known. */
    public Optional<Amount> life() {
        return Optional.ofNullable(values.get(Figure.LIFE.name()));
    }

    /** The names of the factors for which the user's own reading was used. */
    public List<String> userFactors() {
        return sections.stream()
                .flatMap(section -> section.steps().stream())
                .filter(Step::userGiven)
                .map(Step::symbol)
                .distinct()
                .toList();
    }
}
