package org.rotula.report.scene;

import java.util.List;

/**
 * How a line is drawn. Its ends and corners are round.
 *
 * @param dashes the lengths of dashes and gaps in turn; none for a full line
 */
public record Pen(Ink ink, double width, List<Integer> dashes) {
    /** Copies the list. */
    public Pen {
        dashes = List.copyOf(dashes);
    }

    /** For a full line. */
    public Pen(Ink ink, double width) {
        this(ink, width, List.of());
    }
}
