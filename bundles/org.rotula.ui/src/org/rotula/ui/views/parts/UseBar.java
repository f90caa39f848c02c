package org.rotula.ui.views.parts;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.rotula.ui.views.common.Controls;

/** The button "Use This Part", beside a sentence on what it will do or why it cannot. */
final class UseBar {
    private final IWorkbenchPage page;
    private final Label sentence;
    private final Button button;
    private Optional<PartChange> change = Optional.empty();

    /** In a parent with a grid. */
    UseBar(Composite parent, IWorkbenchPage page) {
        this.page = page;
        Composite row = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(row);
        sentence = Controls.sentence(row);
        button = Controls.button(row, SWT.PUSH, "Use This Part", this::use);
        button.setEnabled(false);
    }

    void offer(PartChange offered, String remark) {
        change = Optional.of(offered).filter(possible -> !possible.edits().isEmpty());
        button.setEnabled(change.isPresent());
        Controls.say(sentence, (offered.forecast() + " " + remark).strip());
    }

    void refuse(String reason) {
        change = Optional.empty();
        button.setEnabled(false);
        Controls.say(sentence, reason);
    }

    /** Does what the button does, where it is enabled. */
    void use() {
        change.ifPresent(offered -> offered.apply(page));
    }
}
