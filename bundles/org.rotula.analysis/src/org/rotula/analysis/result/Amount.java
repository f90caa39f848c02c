package org.rotula.analysis.result;

import org.rotula.model.units.Unit;

/** A number in the unit that it is shown in. */
public record Amount(double value, Unit unit) {
    /** As in {@code 11.75 kN}. */
    @Override
    public String toString() {
        return unit.format(value);
    }
}
