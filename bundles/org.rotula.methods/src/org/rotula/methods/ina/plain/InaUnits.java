package org.rotula.methods.ina.plain;

import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** The units of the catalogue that other methods seldom need. */
final class InaUnits {
    static final Unit MICROMETRE = Unit.of("µm");
    static final Unit METRE = Unit.of("m");
    static final Unit HERTZ = Unit.of("Hz");
    static final Unit HRC = Unit.of("HRC");
    static final Unit OSCILLATIONS = Units.CYCLES;
    static final Unit PV = Unit.of("N/mm^2*mm/s");

    private InaUnits() {}

    /** Drops what a conversion of units left in the last digits, so that 180 °C stays in the band that ends there. */
    static double settled(double value) {
        return Math.rint(value * 1e9) / 1e9;
    }
}
