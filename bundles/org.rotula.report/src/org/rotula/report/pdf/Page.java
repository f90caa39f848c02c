package org.rotula.report.pdf;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Scene;
import org.rotula.report.scene.Xy;

/** One sheet of A4 to paint on, in points from its top left corner. */
final class Page {
    static final double WIDTH = PDRectangle.A4.getWidth();
    static final double HEIGHT = PDRectangle.A4.getHeight();

    /** How far the handles of a Bézier curve lie from the ends of a quarter circle of radius 1. */
    private static final double KAPPA = 0.5523;

    private static final int ROUND = 1;

    private final PDPage sheet = new PDPage(PDRectangle.A4);
    private final PDPageContentStream content;
    private final Typeface typeface;

    Page(PDDocument pdf, Typeface typeface) throws IOException {
        this.typeface = typeface;
        pdf.addPage(sheet);
        content = new PDPageContentStream(pdf, sheet);
        content.transform(new Matrix(1, 0, 0, -1, 0, (float) HEIGHT));
        content.setLineCapStyle(ROUND);
        content.setLineJoinStyle(ROUND);
    }

    PDPage sheet() {
        return sheet;
    }

    /** One line. The font has one weight, so bold letters are outlined. */
    void text(String text, double x, double baseLine, Style style) throws IOException {
        if (text.isBlank()) {
            return;
        }
        fillWith(style.ink());
        if (style.bold()) {
            strokeWith(new Pen(style.ink(), style.size() / 28));
        }
        content.beginText();
        content.setRenderingMode(style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        content.setFont(typeface.font(), (float) style.size());
        content.setTextMatrix(new Matrix(1, 0, 0, -1, (float) x, (float) baseLine));
        content.showText(typeface.printable(text));
        content.endText();
    }

    void line(Pen pen, double x1, double y1, double x2, double y2) throws IOException {
        paint(new Mark.Line(List.of(new Xy(x1, y1), new Xy(x2, y2)), pen));
    }

    void box(Ink ink, double x, double y, double width, double height) throws IOException {
        fillWith(ink);
        content.addRect((float) x, (float) y, (float) width, (float) height);
        content.fill();
    }

    void scene(Scene scene, double x, double y, double scale) throws IOException {
        content.saveGraphicsState();
        content.transform(new Matrix((float) scale, 0, 0, (float) scale, (float) x, (float) y));
        content.addRect(0, 0, (float) scene.width(), (float) scene.height());
        content.clip();
        for (Mark mark : scene.marks()) {
            paint(mark);
        }
        content.restoreGraphicsState();
    }

    void close() throws IOException {
        content.close();
    }

    private void paint(Mark mark) throws IOException {
        if (mark instanceof Mark.Line line && !line.points().isEmpty()) {
            strokeWith(line.pen());
            trace(line.points());
            content.stroke();
        } else if (mark instanceof Mark.Polygon polygon && !polygon.points().isEmpty()) {
            strokeWith(polygon.pen());
            fillWith(polygon.fill().orElse(Ink.PAPER));
            trace(polygon.points());
            finish(polygon.fill().isPresent());
        } else if (mark instanceof Mark.Circle circle) {
            strokeWith(circle.pen());
            fillWith(circle.fill().orElse(Ink.PAPER));
            trace(circle);
            finish(circle.fill().isPresent());
        } else if (mark instanceof Mark.Label label) {
            double before =
                    typeface.width(label.text(), label.size()) * label.anchor().ordinal() / 2;
            text(label.text(), label.at().x() - before, label.at().y(), new Style(label.size(), label.ink(), false));
        }
    }

    private void trace(List<Xy> points) throws IOException {
        content.moveTo((float) points.get(0).x(), (float) points.get(0).y());
        for (Xy point : points.subList(1, points.size())) {
            content.lineTo((float) point.x(), (float) point.y());
        }
    }

    private void trace(Mark.Circle circle) throws IOException {
        Xy spoke = new Xy(circle.radius(), 0);
        trace(List.of(circle.centre().plus(spoke)));
        for (int quarter = 0; quarter < 4; quarter++) {
            Xy next = spoke.across();
            Xy first = circle.centre().plus(spoke).plus(next.times(KAPPA));
            Xy end = circle.centre().plus(next);
            Xy second = end.plus(spoke.times(KAPPA));
            content.curveTo(
                    (float) first.x(),
                    (float) first.y(),
                    (float) second.x(),
                    (float) second.y(),
                    (float) end.x(),
                    (float) end.y());
            spoke = next;
        }
    }

    private void finish(boolean filled) throws IOException {
        if (filled) {
            content.closeAndFillAndStroke();
        } else {
            content.closeAndStroke();
        }
    }

    private void strokeWith(Pen pen) throws IOException {
        content.setStrokingColor(channel(pen.ink(), 16), channel(pen.ink(), 8), channel(pen.ink(), 0));
        content.setLineWidth((float) pen.width());
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = pen.dashes().get(i);
        }
        content.setLineDashPattern(dashes, 0);
    }

    private void fillWith(Ink ink) throws IOException {
        content.setNonStrokingColor(channel(ink, 16), channel(ink, 8), channel(ink, 0));
    }

    private static float channel(Ink ink, int shift) {
        return (ink.rgb(false) >> shift & 0xff) / 255f;
    }
}
