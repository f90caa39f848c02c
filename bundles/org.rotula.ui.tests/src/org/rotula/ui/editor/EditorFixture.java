package org.rotula.ui.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.rotula.ui.testing.Widgets;
import org.rotula.ui.testing.WorkbenchFixture;

/** What a user does in the editor of a design. */
abstract class EditorFixture extends WorkbenchFixture {
    static SourceViewer viewer() {
        return (SourceViewer) Objects.requireNonNull(editor().getAdapter(ITextViewer.class));
    }

    /** With the lines that are folded away. */
    static String document() {
        return viewer().getDocument().get();
    }

    static String selected() {
        return ((ITextSelection) viewer().getSelection()).getText();
    }

    static void caretAfter(String words) {
        assertTrue(document().contains(words), words);
        editor().selectAndReveal(document().indexOf(words) + words.length(), 0);
    }

    static void undo() {
        viewer().doOperation(ITextOperationTarget.UNDO);
    }

    /** The entries of the list that has popped up. */
    static List<TableItem> popUp() {
        return Stream.of(page().getWorkbenchWindow().getShell().getShells())
                .filter(Shell::isVisible)
                .flatMap(shell -> Widgets.all(shell, Table.class).stream())
                .flatMap(table -> Stream.of(table.getItems()))
                .toList();
    }

    /** Waits for an entry that begins so, chooses it, and gives its whole text. */
    static String choose(String beginning) throws Exception {
        Supplier<Optional<TableItem>> entry = () -> popUp().stream()
                .filter(item -> item.getText().startsWith(beginning))
                .findFirst();
        await(true, () -> entry.get().isPresent());
        TableItem item = entry.get().orElseThrow();
        String text = item.getText();
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        return text;
    }
}
