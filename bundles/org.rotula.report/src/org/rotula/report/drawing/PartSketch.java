package org.rotula.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.catalog.PartKind;
import org.rotula.model.text.Numbers;
import org.rotula.model.units.Dimension;
import org.rotula.model.units.Units;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Mark.Anchor;
import org.rotula.report.scene.Pen;
import org.rotula.report.scene.Scene;
import org.rotula.report.scene.Xy;

/**
 * A rod end, radial spherical bearing or bush, from the front and in section. Only what the catalog gives has a
 * dimension, and that is to scale; the other outlines are schematic.
 */
public final class PartSketch {
    private static final Pattern METRIC_THREAD = Pattern.compile("M(\\d+(?:\\.\\d+)?)");
    private static final Pen EDGE = Symbols.OUTLINE;
    private static final Pen HIDDEN = new Pen(Ink.OUTLINE, 0.8, List.of(4, 3));
    private static final Pen CENTRE = new Pen(Ink.MUTED, 0.6, List.of(10, 3, 1, 3));

    private final CatalogPart part;
    private final DisplayUnits units;
    private final Canvas canvas;
    private final boolean rodEnd;

    // In millimetres, and NaN where the catalog does not give them.
    private final double bore;
    private final double outside;
    private final double outerWidth;
    private final double innerWidth;
    private final double sphere;
    private final double shank;

    /** Pixels to the millimetre. */
    private double scale;

    private PartSketch(CatalogPart part, DisplayUnits units, Canvas canvas) {
        this.part = part;
        this.units = units;
        this.canvas = canvas;
        rodEnd = part.kind() == PartKind.ROD_END;
        bore = size(Columns.BORE);
        outside = size(rodEnd ? Columns.HEAD_DIAMETER : Columns.OUTER_DIAMETER);
        innerWidth = size(Columns.INNER_WIDTH);
        outerWidth =
                either(size(rodEnd ? Columns.HEAD_WIDTH : Columns.OUTER_WIDTH), isBush() ? innerWidth : Double.NaN);
        sphere = size(Columns.SPHERE_DIAMETER);
        shank = rodEnd ? either(size(Columns.CENTRE_LENGTH), size(Columns.OVERALL_LENGTH) - outside / 2) : outside / 2;
    }

    /** Empty for other kinds of part, and where the catalog lacks a main dimension. */
    public static Optional<Scene> of(CatalogPart part, DisplayUnits units, double width, double height) {
        PartSketch sketch = new PartSketch(part, units, new Canvas(width, height));
        boolean known = sketch.rodEnd || sketch.isBush() || part.kind() == PartKind.SPHERICAL_BEARING;
        boolean sized = sketch.outside > sketch.bore && sketch.shank > 0 && sketch.widest() > 0;
        return known && sized ? Optional.of(sketch.draw()) : Optional.empty();
    }

    private Scene draw() {
        double span = outside / 2 + shank + widest();
        double margins = rodEnd ? 270 : 190;
        scale = Math.min(Math.max(canvas.width() - margins, 40) / span, Math.max(canvas.height() - 100, 30) / outside);
        double left = Math.max(0, (canvas.width() - margins - span * scale) / 2) + 66;
        Xy front = new Xy(left + outside / 2 * scale, canvas.height() / 2 - 6);
        if (rodEnd) {
            shank(front);
        }
        front(front);
        section(front.plus((shank + widest() / 2) * scale + margins - 146, 0));
        canvas.text(
                units == DisplayUnits.METRIC ? "Dimensions in mm" : "Dimensions in inches",
                new Xy(4, canvas.height() - 8),
                Anchor.START,
                Ink.MUTED);
        return canvas.scene("Dimensions of " + part.designation());
    }

    private void front(Xy centre) {
        canvas.disc(EDGE, Ink.BODY, centre, outside / 2 * scale);
        if (!isBush()) {
            canvas.disc(EDGE, Ink.GRID, centre, ball() / 2 * scale);
        }
        canvas.disc(EDGE, Ink.PAPER, centre, bore / 2 * scale);
        canvas.line(
                CENTRE,
                at(centre, -outside / 2, 0).plus(-5, 0),
                at(centre, shank, 0).plus(5, 0));
        canvas.line(
                CENTRE,
                at(centre, 0, -outside / 2).plus(0, -5),
                at(centre, 0, outside / 2).plus(0, 5));
        Dimensions.upright(
                canvas,
                at(centre, 0, -outside / 2),
                at(centre, 0, outside / 2),
                centre.x() - outside / 2 * scale - 14,
                "Ø" + text(outside));
    }

    private void shank(Xy centre) {
        boolean female = part.is(Columns.THREAD_GENDER, "female");
        String thread = part.text(Columns.THREAD).orElse("");
        Matcher metric = METRIC_THREAD.matcher(thread);
        double diameter = metric.lookingAt() ? Double.parseDouble(metric.group(1)) : bore;
        double body = Math.min(female ? 1.5 * diameter : diameter, 0.9 * outside);
        canvas.bar(EDGE, Ink.BODY, centre, at(centre, shank, 0), body * scale);
        double length = size(Columns.THREAD_LENGTH);
        if (length > 0) {
            double start = shank - length;
            double root = female ? diameter / 2 : 0.41 * diameter;
            canvas.line(
                    female ? HIDDEN : new Pen(Ink.OUTLINE, 0.7),
                    at(centre, shank, -root),
                    at(centre, start, -root),
                    at(centre, start, root),
                    at(centre, shank, root));
            Dimensions.level(
                    canvas,
                    at(centre, start, -body / 2),
                    at(centre, shank, -body / 2),
                    centre.y() - body / 2 * scale - 14,
                    text(length));
        }
        if (!thread.isEmpty()) {
            String hand = part.is(Columns.THREAD_HAND, "left") ? " LH" : "";
            Dimensions.upright(
                    canvas,
                    at(centre, shank, -diameter / 2),
                    at(centre, shank, diameter / 2),
                    centre.x() + shank * scale + 14,
                    thread + hand);
        }
        double below = centre.y() + outside / 2 * scale;
        Xy end = at(centre, shank, body / 2);
        if (size(Columns.CENTRE_LENGTH) > 0) {
            Dimensions.level(canvas, at(centre, 0, outside / 2), end, below + 18, text(shank));
        }
        if (size(Columns.OVERALL_LENGTH) > 0) {
            Dimensions.level(canvas, at(centre, -outside / 2, 0), end, below + 36, text(size(Columns.OVERALL_LENGTH)));
        }
    }

    private void section(Xy centre) {
        double housing = either(outerWidth, 0.75 * innerWidth);
        double ring = either(innerWidth, outerWidth);
        canvas.bar(EDGE, Ink.BODY, at(centre, -housing / 2, 0), at(centre, housing / 2, 0), outside * scale);
        if (!isBush()) {
            canvas.polygon(EDGE, Ink.GRID, ballOutline(centre, ring));
        }
        canvas.bar(EDGE, Ink.PAPER, at(centre, -ring / 2, 0), at(centre, ring / 2, 0), bore * scale);
        canvas.line(
                CENTRE,
                at(centre, -ring / 2, 0).plus(-5, 0),
                at(centre, ring / 2, 0).plus(5, 0));
        Dimensions.upright(
                canvas,
                at(centre, ring / 2, -bore / 2),
                at(centre, ring / 2, bore / 2),
                centre.x() + widest() / 2 * scale + 14,
                "Ø" + text(bore));
        if (outerWidth > 0) {
            Dimensions.level(
                    canvas,
                    at(centre, -housing / 2, -outside / 2),
                    at(centre, housing / 2, -outside / 2),
                    centre.y() - outside / 2 * scale - 14,
                    text(outerWidth));
        }
        if (innerWidth > 0 && !isBush()) {
            Dimensions.level(
                    canvas,
                    at(centre, -ring / 2, bore / 2),
                    at(centre, ring / 2, bore / 2),
                    centre.y() + outside / 2 * scale + 20,
                    text(innerWidth));
        }
        if (sphere > 0 && !isBush()) {
            Xy elbow = at(centre, widest() / 2, -outside / 2).plus(10, 4);
            canvas.line(new Pen(Ink.MUTED, 0.7), at(centre, 0, -sphere / 2), elbow);
            canvas.text("SØ" + text(sphere), elbow.plus(3, 0), Anchor.START, Ink.TEXT);
        }
    }

    private List<Xy> ballOutline(Xy centre, double width) {
        List<Xy> outline = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            for (int step = -10; step <= 10; step++) {
                double x = side * step * width / 20;
                outline.add(at(
                        centre, x, side * Math.max(bore / 2, Math.sqrt(Math.max(0, ball() * ball() / 4 - x * x)))));
            }
        }
        return outline;
    }

    private boolean isBush() {
        return part.kind() == PartKind.BUSH || part.kind() == PartKind.LINEAR_BUSHING;
    }

    private double ball() {
        return either(sphere, (bore + outside) / 2);
    }

    private double widest() {
        return Math.max(either(innerWidth, 0), either(outerWidth, 0));
    }

    private Xy at(Xy centre, double right, double down) {
        return centre.plus(right * scale, down * scale);
    }

    private double size(String column) {
        return part.number(column, Units.MM).orElse(Double.NaN);
    }

    private String text(double millimetres) {
        return Numbers.format(
                units.amount(Units.MM.toSi(millimetres), Dimension.LENGTH).value());
    }

    private static double either(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
