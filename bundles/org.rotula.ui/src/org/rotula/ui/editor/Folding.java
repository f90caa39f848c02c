package org.rotula.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.rotula.dsl.ide.EditorServices;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.ui.workspace.UiThread;

/** Lets the statements and comments of several lines be folded away. */
public final class Folding extends MonoReconciler {
    private final Strategy strategy;

    public Folding() {
        this(new Strategy());
    }

    private Folding(Strategy strategy) {
        super(strategy, false);
        this.strategy = strategy;
    }

    @Override
    public void install(ITextViewer viewer) {
        if (viewer instanceof ProjectionViewer folded) {
            strategy.viewer = folded;
            super.install(viewer);
        }
    }

    private static final class Strategy implements IReconcilingStrategy, IReconcilingStrategyExtension {
        private volatile ProjectionViewer viewer;
        private volatile IDocument document;

        @Override
        public void setDocument(IDocument shown) {
            document = shown;
        }

        @Override
        public void setProgressMonitor(IProgressMonitor monitor) {}

        @Override
        public void reconcile(DirtyRegion dirty, IRegion region) {
            initialReconcile();
        }

        @Override
        public void reconcile(IRegion partition) {
            initialReconcile();
        }

        @Override
        public void initialReconcile() {
            OpenDesign.of(document).ifPresent(design -> {
                BooleanSupplier edited = design.edited();
                String text = design.document().get();
                design.answer(text, edited, EditorServices::folds)
                        .ifPresent(folds -> UiThread.later(() -> {
                            if (viewer.getTextWidget() != null && !edited.getAsBoolean()) {
                                show(folds.stream()
                                        .map(fold -> wholeLines(text, fold.span()))
                                        .toList());
                            }
                        }));
            });
        }

        private static Position wholeLines(String text, Span span) {
            int start = text.lastIndexOf('\n', span.offset() - 1) + 1;
            int lineEnd = text.indexOf('\n', span.end());
            return new Position(start, (lineEnd < 0 ? text.length() : lineEnd + 1) - start);
        }

        /** A fold that is there already stays as it is, open or closed. */
        private void show(List<Position> folds) {
            ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
            if (model == null) {
                return;
            }
            Set<Position> missing = new HashSet<>(folds);
            List<Annotation> gone = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(fold -> {
                if (!missing.remove(model.getPosition(fold))) {
                    gone.add(fold);
                }
            });
            Map<Annotation, Position> added = new HashMap<>();
            missing.forEach(place -> added.put(new ProjectionAnnotation(), place));
            model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
        }
    }
}
