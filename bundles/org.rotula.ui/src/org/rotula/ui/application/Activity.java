package org.rotula.ui.application;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;

/** Names long work in the status line, with a button that cancels it. Work that is soon over is not shown. */
final class Activity extends ControlContribution {
    private static final int PAUSE_MS = 250;
    private static final int LOOKS_BEFORE_SHOWING = 3;
    private static final int NAME_WIDTH = 320;

    private Map<Job, Integer> timesSeen = Map.of();
    private List<Job> shown = List.of();

    Activity() {
        super("org.rotula.ui.activity");
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        row.setLayoutData(new StatusLineLayoutData());
        look(row);
        return row;
    }

    /** Not before there is something to show, since the status line is made anew several times during the start. */
    private void fillRow(Composite row) {
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        GridDataFactory centred = GridDataFactory.swtDefaults().grab(false, true);
        centred.copy().hint(NAME_WIDTH, SWT.DEFAULT).applyTo(new Label(row, SWT.RIGHT));
        centred.applyTo(new ProgressBar(row, SWT.INDETERMINATE));
        Link cancel = new Link(row, SWT.NONE);
        cancel.setText("<a>Cancel</a>");
        cancel.addListener(SWT.Selection, event -> shown.forEach(Job::cancel));
        centred.applyTo(cancel);
    }

    private void look(Composite row) {
        if (row.isDisposed()) {
            return;
        }
        timesSeen = Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> !job.isSystem() && job.getState() == Job.RUNNING)
                .collect(Collectors.toMap(job -> job, job -> timesSeen.getOrDefault(job, 0) + 1, Math::max));
        shown = timesSeen.keySet().stream()
                .filter(job -> timesSeen.get(job) >= LOOKS_BEFORE_SHOWING)
                .max(Comparator.comparing(timesSeen::get))
                .stream()
                .toList();
        for (Job job : shown) {
            if (row.getChildren().length == 0) {
                fillRow(row);
            }
            ((Label) row.getChildren()[0]).setText(LegacyActionTools.escapeMnemonics(job.getName()));
        }
        StatusLineLayoutData room = (StatusLineLayoutData) row.getLayoutData();
        int width = shown.isEmpty() ? 0 : SWT.DEFAULT;
        if (room.widthHint != width) {
            room.widthHint = width;
            row.setVisible(!shown.isEmpty());
            row.requestLayout();
        }
        row.getDisplay().timerExec(PAUSE_MS, () -> look(row));
    }
}
