package org.rotula.report.drawing;

import java.util.List;
import java.util.Locale;
import org.rotula.analysis.result.Drawing;
import org.rotula.analysis.result.Xyz;
import org.rotula.report.scene.Xy;

/** A way to look at a linkage. Each keeps the lengths along the axes that it shows. */
public enum Projection {
    XY(new Xy(1, 0), new Xy(0, -1), new Xy(0, 0)),
    XZ(new Xy(1, 0), new Xy(0, 0), new Xy(0, -1)),
    YZ(new Xy(0, 0), new Xy(1, 0), new Xy(0, -1)),
    ISOMETRIC(new Xy(Math.sqrt(0.75), 0.5), new Xy(0, -1), new Xy(-Math.sqrt(0.75), 0.5));

    private final List<Xy> axes;

    Projection(Xy x, Xy y, Xy z) {
        axes = List.of(x, y, z);
    }

    /** The one that shows a linkage best. */
    public static Projection suiting(Drawing drawing) {
        return drawing.flat() ? XY : ISOMETRIC;
    }

    /** As in "xy" and "isometric". */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Xy> axes() {
        return axes;
    }

    Xy of(Xyz point) {
        return axes.get(0)
                .times(point.x())
                .plus(axes.get(1).times(point.y()))
                .plus(axes.get(2).times(point.z()));
    }
}
