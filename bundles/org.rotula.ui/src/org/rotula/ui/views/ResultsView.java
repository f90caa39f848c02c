package org.rotula.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.catalog.CatalogPart;
import org.rotula.ui.editor.ActiveEditor;

/** The verdict, governing check and life of each element of the design in front. */
public final class ResultsView extends AssessmentView {
    public static final String ID = "org.rotula.ui.results";

    private static final int NARROWEST_COLUMN = 60;

    private TableViewer viewer;
    private TableColumnLayout widths;

    @Override
    Control createContent(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        widths = new TableColumnLayout();
        area.setLayout(widths);
        viewer = new TableViewer(area, SWT.FULL_SELECTION | SWT.SINGLE);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());

        column("Verdict", 13, SWT.LEFT)
                .setLabelProvider(
                        ColumnLabelProvider.createTextImageProvider(row -> verdict(row), row -> icon(verdict(row))));
        column("Mechanism", 15, SWT.LEFT, element -> element.identity().mechanism());
        column("Element", 14, SWT.LEFT, element -> element.identity().name());
        column(
                "Part",
                13,
                SWT.LEFT,
                element -> element.part().map(CatalogPart::designation).orElse(""));
        column("Governing check", 35, SWT.LEFT, ResultsView::governing);
        column(
                "Life",
                10,
                SWT.RIGHT,
                element -> element.life().map(Amount::toString).orElse("\u2013"));
        return viewer.getTable();
    }

    @Override
    void refresh() {
        Optional<IFile> file = ActiveEditor.file(getSite().getPage());
        Optional<FileAssessment> assessment = file.filter(IFile::exists).flatMap(checks()::assessment);
        List<ElementAssessment> elements =
                assessment.map(FileAssessment::elements).orElse(List.of());
        if (!elements.equals(viewer.getInput())) {
            int top = viewer.getTable().getTopIndex();
            viewer.setInput(elements);
            viewer.getTable().setTopIndex(top);
        }
        setContentDescription(file.map(shown -> shown.getName() + ": "
                        + assessment
                                .map(ResultsView::state)
                                .orElse(shown.exists() ? "being checked" : "the file no longer exists"))
                .orElse("No design is open. Choose one with File > Open File."));
    }

    private void column(String title, int weight, int alignment, Function<ElementAssessment, String> text) {
        column(title, weight, alignment)
                .setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((ElementAssessment) row)));
    }

    private TableViewerColumn column(String title, int weight, int alignment) {
        TableViewerColumn column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(title);
        widths.setColumnData(column.getColumn(), new ColumnWeightData(weight, NARROWEST_COLUMN));
        return column;
    }

    private static String verdict(Object row) {
        return ((ElementAssessment) row).verdict().label();
    }

    private static String governing(ElementAssessment element) {
        List<String> own = element.userFactors();
        return element.governingSummary() + (own.isEmpty() ? "" : " (with your " + String.join(", ", own) + ")");
    }

    private static String state(FileAssessment assessment) {
        String problems = Summaries.problems(assessment);
        if (!problems.isEmpty()) {
            return problems;
        }
        return assessment.elements().isEmpty() ? "no joints to check" : "no problems";
    }
}
