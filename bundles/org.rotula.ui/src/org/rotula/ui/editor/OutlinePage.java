package org.rotula.ui.editor;

import java.util.List;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.rotula.dsl.ide.EditorServices;
import org.rotula.dsl.ide.answers.Span;
import org.rotula.dsl.ide.answers.Symbol;
import org.rotula.ui.checking.LiveChecks;
import org.rotula.ui.workspace.UiThread;

/** The imports and declarations of a design. Choosing one goes to it. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final OpenDesign design;

    OutlinePage(ITextEditor editor, OpenDesign design) {
        this.editor = editor;
        this.design = design;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setContentProvider(new TreeNodeContentProvider());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        tree.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        // Only the user's choice moves the caret, and not a selection that a refresh restores.
        tree.getTree().addListener(SWT.Selection, event -> reveal(event.item));
        tree.getTree().addListener(SWT.DefaultSelection, event -> {
            reveal(event.item);
            editor.getSite().getPage().activate(editor);
        });
        LiveChecks.Listener listener = (file, assessment) -> {
            if (file.equals(design.file())) {
                UiThread.later(this::refresh);
            }
        };
        OpenDesign.checks().addListener(listener);
        tree.getTree().addDisposeListener(event -> OpenDesign.checks().removeListener(listener));
        refresh();
    }

    private void reveal(Widget item) {
        if (item != null && item.getData() instanceof TreeNode node) {
            Span name = ((Symbol) node.getValue()).nameSpan();
            if (name.end() <= design.document().getLength()) {
                editor.selectAndReveal(name.offset(), name.length());
            }
        }
    }

    private void refresh() {
        design.ask("Reading the outline", EditorServices::outline, this::show, () -> {});
    }

    private void show(List<Symbol> symbols) {
        Tree tree = getTreeViewer().getTree();
        if (!tree.isDisposed()) {
            getTreeViewer().setInput(nodes(symbols));
        }
    }

    private static TreeNode[] nodes(List<Symbol> symbols) {
        return symbols.stream()
                .map(symbol -> {
                    TreeNode node = new TreeNode(symbol);
                    node.setChildren(nodes(symbol.children()));
                    return node;
                })
                .toArray(TreeNode[]::new);
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            Symbol symbol = (Symbol) ((TreeNode) element).getValue();
            return new StyledString(symbol.keyword() + " ", StyledString.QUALIFIER_STYLER)
                    .append(symbol.name())
                    .append(symbol.detail().isEmpty() ? "" : "  " + symbol.detail(), StyledString.QUALIFIER_STYLER);
        }
    }
}
