package org.rotula.ui.views.common;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Scene;
import org.rotula.report.scene.Xy;

/** Paints a scene, the same that a report holds, with SWT. */
final class ScenePainter {
    /** SWT takes fonts in whole points, so text is set at this size and scaled. */
    private static final int FONT_POINTS = 12;

    private static final float FONT_PIXELS = 16;

    private final GC gc;
    private final boolean dark;

    private ScenePainter(GC gc, boolean dark) {
        this.gc = gc;
        this.dark = dark;
    }

    static void paint(Scene scene, GC gc, boolean dark) {
        Font font = new Font(gc.getDevice(), "Liberation Sans", FONT_POINTS, SWT.NORMAL);
        try {
            gc.setAdvanced(true);
            gc.setAntialias(SWT.ON);
            gc.setFont(font);
            scene.marks().forEach(new ScenePainter(gc, dark)::paint);
        } finally {
            gc.setFont(null);
            font.dispose();
        }
    }

    private void paint(Mark mark) {
        if (mark instanceof Mark.Label label) {
            write(label);
            return;
        }
        var path = new Path(gc.getDevice());
        try {
            if (mark instanceof Mark.Line line) {
                trace(path, line.points());
                draw(path, line.pen(), Optional.empty());
            } else if (mark instanceof Mark.Polygon polygon) {
                trace(path, polygon.points());
                path.close();
                draw(path, polygon.pen(), polygon.fill());
            } else if (mark instanceof Mark.Circle circle) {
                Xy corner = circle.centre().plus(-circle.radius(), -circle.radius());
                float diameter = (float) (2 * circle.radius());
                path.addArc((float) corner.x(), (float) corner.y(), diameter, diameter, 0, 360);
                draw(path, circle.pen(), circle.fill());
            }
        } finally {
            path.dispose();
        }
    }

    private static void trace(Path path, List<Xy> points) {
        points.stream().limit(1).forEach(first -> path.moveTo((float) first.x(), (float) first.y()));
        points.stream().skip(1).forEach(next -> path.lineTo((float) next.x(), (float) next.y()));
    }

    private void draw(Path path, Pen pen, Optional<Ink> fill) {
        if (fill.isPresent()) {
            gc.setBackground(Controls.colour(fill.get(), dark));
            gc.fillPath(path);
        }
        LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND);
        if (!pen.dashes().isEmpty()) {
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[pen.dashes().size()];
            for (int i = 0; i < line.dash.length; i++) {
                line.dash[i] = pen.dashes().get(i);
            }
        }
        gc.setLineAttributes(line);
        gc.setForeground(Controls.colour(pen.ink(), dark));
        gc.drawPath(path);
    }

    private void write(Mark.Label label) {
        int width = gc.stringExtent(label.text()).x;
        int before = switch (label.anchor()) {
            case START -> 0;
            case MIDDLE -> width / 2;
            case END -> width;
        };
        int ascent = gc.getFontMetrics().getAscent();
        float scale = (float) label.size() / FONT_PIXELS;
        Transform place = new Transform(
                gc.getDevice(), scale, 0, 0, scale, (float) label.at().x(), (float)
                        label.at().y());
        try {
            gc.setTransform(place);
            gc.setForeground(Controls.colour(label.ink(), dark));
            gc.drawString(label.text(), -before, -ascent, true);
        } finally {
            gc.setTransform(null);
            place.dispose();
        }
    }
}
