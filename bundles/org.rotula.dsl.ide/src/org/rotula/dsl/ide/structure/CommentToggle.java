package org.rotula.dsl.ide.structure;

import java.util.List;
import java.util.stream.IntStream;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.text.Draft;
import org.rotula.model.text.Edit;
import org.rotula.model.text.Lines;

/** Turns lines into comments, and back. */
public final class CommentToggle {
    private static final String MARK = "//";

    private CommentToggle() {}

    /** Where every line of the selection that is not blank is a comment, the marks go; otherwise each gets one. */
    public static List<Edit> of(Draft draft, Span selection) {
        Lines lines = draft.lines();
        int first = lines.locate(selection.offset(), 0).line();
        int last = lines.locate(Math.max(selection.offset(), selection.end() - 1), 0)
                .line();
        List<Span> indentations = IntStream.rangeClosed(first, last)
                .filter(line -> first == last || !lines.line(line).isEmpty())
                .mapToObj(line -> lines.offset(line, 1))
                .map(start -> new Span(start, draft.indentation(start).length()))
                .toList();
        if (indentations.stream().allMatch(blanks -> draft.text().startsWith(MARK, blanks.end()))) {
            return indentations.stream()
                    .map(blanks -> new Edit(
                            blanks.end(),
                            MARK.length() + (draft.text().startsWith(MARK + " ", blanks.end()) ? 1 : 0),
                            ""))
                    .toList();
        }
        int column = indentations.stream().mapToInt(Span::length).min().orElse(0);
        return indentations.stream()
                .map(blanks -> new Edit(blanks.offset() + column, 0, MARK + " "))
                .toList();
    }
}
