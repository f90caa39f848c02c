package org.rotula.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark.Anchor;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Xy;

/** The names of a chart's lines, in rows beneath it. */
final class Legend {
    private static final double ROW = 17;
    private static final double SAMPLE = 24;

    private record Entry(String name, Pen pen, double x, int row) {}

    private final List<Entry> entries = new ArrayList<>();
    private final double width;
    private double x;
    private int row;

    Legend(double width) {
        this.width = width;
    }

    void add(String name, Pen pen) {
        if (name.isEmpty()) {
            return;
        }
        String shown = Canvas.fitted(name, width - SAMPLE - 6);
        double needed = SAMPLE + 6 + Canvas.widthOf(shown);
        if (x > 0 && x + needed > width) {
            x = 0;
            row++;
        }
        entries.add(new Entry(shown, pen, x, row));
        x += needed + 10;
    }

    double height() {
        return entries.isEmpty() ? 0 : (row + 1) * ROW;
    }

    void draw(Canvas canvas, Xy corner) {
        for (Entry entry : entries) {
            Xy start = corner.plus(entry.x(), (entry.row() + 0.5) * ROW);
            canvas.line(entry.pen(), start, start.plus(SAMPLE, 0));
            canvas.text(entry.name(), start.plus(SAMPLE + 6, 0), Anchor.START, Ink.TEXT);
        }
    }
}
