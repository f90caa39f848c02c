package org.rotula.methods.ina.plain;

/** A range of values that includes both its ends. */
record Span(double least, double most) {
    /** Whether the value lies outside. An unknown value (NaN) does not. */
    boolean excludes(double value) {
        double settled = InaUnits.settled(value);
        return settled < least || settled > most;
    }

    /** The value, held to the range. */
    double hold(double value) {
        return Math.max(least, Math.min(most, value));
    }

    double middle() {
        return (least + most) / 2;
    }
}
