package org.rotula.analysis.input;

import java.util.OptionalDouble;

/** The loads on an element and its motion. */
public interface Duty {
    /** Whether anything slides or rolls, and so wears. */
    boolean moves();

    /** The working cycles in a second of running time, or nothing where the motion has no cycles. */
    OptionalDouble cycleRate();

    /** The share of the clock time that is running time, above 0 and up to 1. */
    double runningShare();
}
