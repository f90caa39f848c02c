package org.rotula.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.analysis.result.Verdict;
import org.rotula.dsl.ide.EditorServices;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.answers.Summary;
import org.rotula.model.problems.Problem;

/** Puts the verdict, life and governing check above each element. One serves one editor. */
public final class Minings extends AbstractCodeMiningProvider {
    /** The text of the last summaries. Their lines stay while a check is due, or the text would jump at each key. */
    private String summarised = "";

    private List<Summary> summaries = List.of();

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
            ITextViewer viewer, IProgressMonitor monitor) {
        Optional<OpenDesign> design = OpenDesign.of(viewer.getDocument());
        return CompletableFuture.supplyAsync(() -> design.map(this::minings).orElse(List.of()));
    }

    private synchronized List<ICodeMining> minings(OpenDesign design) {
        String text = design.document().get();
        Optional<FileAssessment> assessment = OpenDesign.checks()
                .assessment(design.file())
                .filter(done -> done.text().equals(text));
        if (assessment.isEmpty()) {
            summaries = withoutResults(text, "checking…");
        } else if (assessment.get().elements().isEmpty()
                && assessment.get().problems().stream().anyMatch(Problem::isError)) {
            summaries = withoutResults(text, "not checked");
        } else {
            summaries = design.answer(text, design.edited(), EditorServices::summaries)
                    .orElseGet(() -> withoutResults(text, "checking…"));
        }
        summarised = text;
        List<ICodeMining> lines = new ArrayList<>();
        try {
            for (Summary summary : summaries) {
                lines.add(new Line(summary, design.document(), this));
            }
        } catch (BadLocationException editedMeanwhile) {
            return List.of();
        }
        return lines;
    }

    /** The last summaries, moved to where their elements are now, and saying only this. */
    private List<Summary> withoutResults(String text, String label) {
        int shorter = Math.min(text.length(), summarised.length());
        int head = 0;
        while (head < shorter && text.charAt(head) == summarised.charAt(head)) {
            head++;
        }
        int growth = text.length() - summarised.length();
        int tail = summarised.length();
        while (tail > head && tail + growth > head && text.charAt(tail + growth - 1) == summarised.charAt(tail - 1)) {
            tail--;
        }
        List<Summary> moved = new ArrayList<>();
        for (Summary summary : summaries) {
            int offset = summary.span().offset();
            if (offset < head || offset >= tail) {
                moved.add(
                        new Summary(new Span(offset < head ? offset : offset + growth, 0), Verdict.INCOMPLETE, label));
            }
        }
        return moved;
    }

    private static final class Line extends LineHeaderCodeMining {
        private final Style style;

        Line(Summary summary, IDocument document, ICodeMiningProvider provider) throws BadLocationException {
            super(document.getLineOfOffset(summary.span().offset()), document, provider);
            style = switch (summary.verdict()) {
                case PASS -> Style.PASS;
                case FAIL -> Style.FAIL;
                default -> Style.COMMENT;
            };
            setLabel(summary.text());
        }

        @Override
        public Point draw(GC gc, StyledText text, Color usual, int x, int y) {
            gc.setForeground(new Color(style.on(text.getBackground().getRGB())));
            Point size = super.draw(gc, text, usual, x, y);
            gc.setForeground(usual);
            return size;
        }
    }
}
