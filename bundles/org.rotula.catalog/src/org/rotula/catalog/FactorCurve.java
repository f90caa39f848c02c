package org.rotula.catalog;

import java.util.List;
import java.util.Optional;
import org.rotula.model.problems.Location;
import org.rotula.model.units.Unit;

/**
 * A maker's diagram of one factor, as someone has entered it in a catalog.
 *
 * @param condition the word that picks it among the curves of a diagram; empty where it serves for any
 * @param unit of the horizontal axis; empty for a single value that holds everywhere
 * @param points at least one, in rising order
 * @param location of its first row
 */
public record FactorCurve(
        String factor, String condition, Optional<Unit> unit, List<Point> points, String source, Location location) {
    /** One reading, and the line that it stands in. */
    public record Point(double at, double value, int line) {}

    /** Copies the list. */
    public FactorCurve {
        points = List.copyOf(points);
    }
}
