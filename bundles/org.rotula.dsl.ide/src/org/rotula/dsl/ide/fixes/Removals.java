package org.rotula.dsl.ide.fixes;

import java.util.stream.Stream;
import org.rotula.dsl.ide.answers.Fix;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.text.Draft;
import org.rotula.dsl.source.SourceFile;
import org.rotula.model.mechanism.Block;
import org.rotula.model.mechanism.Statement;
import org.rotula.model.text.Lines;
import org.rotula.model.text.Words;

/** Takes out what should not be there. A comment beside it stays. */
final class Removals {
    private Removals() {}

    static Stream<Fix> statement(Draft draft, Span place) {
        return draft
                .at(place.offset(), Statement.class)
                .filter(statement ->
                        !(statement instanceof Block) && Draft.span(statement).equals(place))
                .map(statement -> new Fix(
                        "Remove " + Words.quote(SourceFile.text(statement)),
                        withItsSpace(draft, place).replacedBy("")))
                .stream();
    }

    static Stream<Fix> semicolon(Draft draft, Span place) {
        return draft.text(place).equals(";")
                ? Stream.of(new Fix("Remove ';'", place.replacedBy(" ".repeat(isBeforeWord(draft, place) ? 1 : 0))))
                : Stream.empty();
    }

    private static boolean isBeforeWord(Draft draft, Span place) {
        return draft.lexemeAt(place.end())
                .filter(next -> !next.kind().isHidden())
                .isPresent();
    }

    /** The whole line where the statement has it to itself, else the statement and the blanks after it. */
    private static Span withItsSpace(Draft draft, Span statement) {
        Lines lines = draft.lines();
        int lineEnd = lines.end(statement.end());
        String rest = draft.text().substring(statement.end(), lineEnd);
        if (rest.isBlank() && draft.startsLine(statement.offset())) {
            return Span.between(
                    lines.start(statement.offset()),
                    lines.offset(lines.locate(lineEnd, 0).line() + 1, 1));
        }
        return Span.between(statement.offset(), lineEnd - rest.stripLeading().length());
    }
}
