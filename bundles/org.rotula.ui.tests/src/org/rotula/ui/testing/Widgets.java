package org.rotula.ui.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Finds what is on the screen, and answers dialogs. */
public final class Widgets {
    private static final int PAUSE_MS = 20;

    private Widgets() {}

    /** The controls of one type in a control, itself included, in the order in which they were made. */
    public static <T extends Control> List<T> all(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    public static Button button(Control root, String label) {
        return all(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    public static void press(Control root, String label) {
        button(root, label).notifyListeners(SWT.Selection, new Event());
    }

    /** The text of all labels. */
    public static String labels(Control root) {
        return all(root, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
    }

    /** Answers the dialog with this title once it opens. A dialog that the answer leaves open is closed. */
    public static <T> CompletableFuture<T> answer(String title, Function<Shell, T> answer) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        look(title, answer, outcome);
        return outcome;
    }

    private static <T> void look(String title, Function<Shell, T> answer, CompletableFuture<T> outcome) {
        Display display = Display.getCurrent();
        display.timerExec(
                PAUSE_MS,
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()
                        .ifPresentOrElse(
                                shell -> {
                                    outcome.completeAsync(() -> answer.apply(shell), Runnable::run);
                                    if (!shell.isDisposed()) {
                                        shell.close();
                                    }
                                },
                                () -> look(title, answer, outcome)));
    }
}
