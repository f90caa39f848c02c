package org.rotula.report.scene;

import java.util.List;
import java.util.Optional;

/** One thing to paint. A figure is filled first and outlined afterwards. */
public sealed interface Mark {
    /** Straight lines from each point to the next. */
    record Line(List<Xy> points, Pen pen) implements Mark {
        /** Copies the list. */
        public Line {
            points = List.copyOf(points);
        }
    }

    /** A closed figure. */
    record Polygon(List<Xy> points, Pen pen, Optional<Ink> fill) implements Mark {
        /** Copies the list. */
        public Polygon {
            points = List.copyOf(points);
        }
    }

    /** A circle. */
    record Circle(Xy centre, double radius, Pen pen, Optional<Ink> fill) implements Mark {}

    /**
     * One level line of text in a sans-serif font.
     *
     * @param at on the base line
     * @param size of the font, in pixels
     */
    record Label(String text, Xy at, Anchor anchor, double size, Ink ink) implements Mark {}

    /** Which part of a text lies at its place. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
