package org.rotula.report.drawing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Scene;
import org.rotula.report.scene.Xy;

/** Writes a scene as one SVG element, which serves as a file and inside HTML. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();
    private final boolean dark;

    private Svg(boolean dark) {
        this.dark = dark;
    }

    /** The element, on light or dark paper. */
    public static String of(Scene scene, boolean dark) {
        return new Svg(dark).write(scene);
    }

    /** As in #1c2127. */
    public static String colour(Ink ink, boolean dark) {
        return String.format(Locale.ROOT, "#%06x", ink.rgb(dark));
    }

    private String write(Scene scene) {
        out.append("""
                <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
                font-family="Liberation Sans, Arial, Helvetica, sans-serif" stroke-linecap="round" \
                stroke-linejoin="round">
                <title>%3$s</title>
                <rect width="%1$s" height="%2$s" fill="%4$s"/>
                """.formatted(
                number(scene.width()), number(scene.height()), Markup.escape(scene.title()), colour(Ink.PAPER, dark)));
        scene.marks().forEach(this::write);
        return out.append("</svg>\n").toString();
    }

    private void write(Mark mark) {
        if (mark instanceof Mark.Line line) {
            out.append("<polyline");
            points(line.points());
            paint(line.pen(), Optional.empty());
        } else if (mark instanceof Mark.Polygon polygon) {
            out.append("<polygon");
            points(polygon.points());
            paint(polygon.pen(), polygon.fill());
        } else if (mark instanceof Mark.Circle circle) {
            out.append("<circle");
            attribute("cx", number(circle.centre().x()));
            attribute("cy", number(circle.centre().y()));
            attribute("r", number(circle.radius()));
            paint(circle.pen(), circle.fill());
        } else if (mark instanceof Mark.Label label) {
            out.append("<text");
            attribute("x", number(label.at().x()));
            attribute("y", number(label.at().y()));
            attribute("font-size", number(label.size()));
            attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT));
            attribute("fill", colour(label.ink(), dark));
            out.append('>').append(Markup.escape(label.text())).append("</text>\n");
        }
    }

    private void points(List<Xy> points) {
        attribute(
                "points",
                points.stream()
                        .map(point -> number(point.x()) + "," + number(point.y()))
                        .collect(Collectors.joining(" ")));
    }

    private void paint(Pen pen, Optional<Ink> fill) {
        attribute("fill", fill.map(ink -> colour(ink, dark)).orElse("none"));
        attribute("stroke", colour(pen.ink(), dark));
        attribute("stroke-width", number(pen.width()));
        if (!pen.dashes().isEmpty()) {
            attribute(
                    "stroke-dasharray",
                    pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        out.append("/>\n");
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a drawing has a number that is not finite");
        }
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
