package org.rotula.dsl.ide.structure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.rotula.dsl.Language;
import org.rotula.dsl.ide.answers.Fold;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.text.Draft;
import org.rotula.dsl.syntax.Lexeme;
import org.rotula.model.mechanism.Block;
import org.rotula.model.mechanism.Statement;

/** Finds the statements and comments that run over several lines. */
public final class Folding {
    private Folding() {}

    /** In the order of the text. */
    public static List<Fold> of(Draft draft) {
        Stream<Fold> statements =
                Language.get(StatementFolding.class)
                        .getFoldingRanges(draft.resource(), CancelIndicator.NullImpl)
                        .stream()
                        .map(range -> new Fold(new Span(range.getOffset(), range.getLength()), false));
        return Stream.concat(statements, comments(draft).stream().map(span -> new Fold(span, true)))
                .filter(fold ->
                        draft.lines().end(fold.span().offset()) < fold.span().end())
                .sorted(Comparator.comparingInt(fold -> fold.span().offset()))
                .toList();
    }

    /** Line comments on lines of their own, one after another, fold as one. */
    private static List<Span> comments(Draft draft) {
        List<Span> spans = new ArrayList<>();
        int runGoesOnInLine = 0;
        for (Lexeme piece : draft.lexemes()) {
            if (piece.kind() == Lexeme.Kind.BLOCK_COMMENT) {
                spans.add(new Span(piece.offset(), piece.length()));
            } else if (piece.kind() == Lexeme.Kind.LINE_COMMENT && draft.startsLine(piece.offset())) {
                int line = draft.lines().locate(piece.offset(), 0).line();
                int start =
                        line == runGoesOnInLine ? spans.remove(spans.size() - 1).offset() : piece.offset();
                spans.add(Span.between(start, piece.end()));
                runGoesOnInLine = line + 1;
            }
        }
        return spans;
    }

    /** Xtext's folding, for statements only. Its folding of comments knows no runs of line comments. */
    @NonNullByDefault({})
    static final class StatementFolding extends DefaultFoldingRangeProvider {
        @Override
        protected boolean isHandled(EObject object) {
            return object instanceof Statement;
        }

        @Override
        protected boolean shouldProcessContent(EObject object) {
            return object instanceof Block;
        }

        @Override
        protected void computeCommentFolding(XtextResource resource, IFoldingRangeAcceptor acceptor) {
            // See comments(Draft).
        }
    }
}
