package org.rotula.dsl.ide.fixes;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rotula.analysis.input.Identity;
import org.rotula.analysis.internal.selection.Candidate;
import org.rotula.analysis.internal.selection.Ranking;
import org.rotula.analysis.result.Verdict;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.dsl.ide.answers.Fix;
import org.rotula.dsl.ide.text.Draft;
import org.rotula.dsl.selection.Alternatives;
import org.rotula.dsl.selection.Wishes;
import org.rotula.dsl.source.Faults;
import org.rotula.model.problems.Problem;

/** Replaces a part that fails by the smallest that passes: one of its own series, and one of any maker. */
final class PartFixes {
    /** The first may be one that a shared factor keeps from being written in. */
    private static final int TRIED = 3;

    private PartFixes() {}

    static Stream<Fix> smallest(Draft draft, Problem problem) {
        return draft.assessment().elements().stream()
                .filter(element ->
                        element.verdict() == Verdict.FAIL && element.part().isPresent())
                .filter(element -> element.problems().stream()
                        .anyMatch(own -> own.isError()
                                && own.code().equals(problem.code())
                                && own.location().offset() == problem.location().offset()))
                .limit(1)
                .flatMap(element ->
                        fixes(draft, element.identity(), element.part().orElseThrow()));
    }

    private static Stream<Fix> fixes(Draft draft, Identity element, CatalogPart failing) {
        Predicate<CatalogPart> alike = part -> part.kind() == failing.kind()
                && part.text(Columns.THREAD_GENDER).equals(failing.text(Columns.THREAD_GENDER))
                && part.text(Columns.THREAD_HAND).equals(failing.text(Columns.THREAD_HAND));
        Optional<Fix> ofAll = fix(draft, element, alike, "part");
        Optional<Fix> ofSeries = fix(
                draft,
                element,
                alike.and(part -> part.catalog().equals(failing.catalog())
                        && part.series().equals(failing.series())),
                "part of the series");
        return Stream.concat(
                ofSeries.filter(fix -> !ofAll.map(Fix::edits).equals(Optional.of(fix.edits()))).stream(),
                ofAll.stream());
    }

    private static Optional<Fix> fix(Draft draft, Identity element, Predicate<CatalogPart> filter, String what) {
        String name = element.mechanism() + "." + element.name();
        Wishes wishes = new Wishes(filter, Optional.of(Ranking.SIZE), false, TRIED);
        return new Faults()
                .attempt(() -> Alternatives.find(
                        draft.workspace(), draft.file(), draft.text(), name, wishes, draft.cancelled()))
                .flatMap(found -> found.selection().passes().stream()
                        .flatMap(pass ->
                                found.edits().use(pass).map(edits -> new Fix(title(what, pass), edits)).stream())
                        .findFirst());
    }

    private static String title(String what, Candidate pass) {
        List<String> omitted = pass.omitted().stream()
                .map(each -> "'" + each.statement() + "'")
                .distinct()
                .toList();
        return "Use the smallest " + what + " that passes: " + pass.part().maker() + " "
                + pass.part().designation() + (omitted.isEmpty() ? "" : ", without " + String.join(", ", omitted));
    }
}
