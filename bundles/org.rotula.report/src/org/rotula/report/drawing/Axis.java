package org.rotula.report.drawing;

import org.rotula.model.units.Unit;

/**
 * One axis of a chart.
 *
 * @param unit in which its ticks are labelled
 */
public record Axis(String name, Unit unit, Spread spread) {
    /** How values are laid out. */
    public enum Spread {
        /** From the least value to the largest exactly. */
        TIGHT,
        /** Between round values. */
        ROUND,
        /** Between round values, and including zero. */
        FROM_ZERO,
        /** In whole decades. Values that are not positive are left out. */
        LOGARITHMIC
    }

    String label() {
        return unit.symbol().isEmpty() ? name : name + " [" + unit.label() + "]";
    }

    boolean shows(double si) {
        return Double.isFinite(unit.fromSi(si)) && (spread != Spread.LOGARITHMIC || unit.fromSi(si) > 0);
    }
}
