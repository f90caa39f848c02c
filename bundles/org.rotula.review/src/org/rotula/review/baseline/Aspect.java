package org.rotula.review.baseline;

import java.util.Locale;

/** What a fact is about. The order is that of a baseline and of a comparison. */
public enum Aspect {
    VERDICT,
    PART,
    /** A published figure, such as the peak load or the life. */
    VALUE,
    /** How a check came out, and its margin. */
    CHECK,
    /** The problems of one code. */
    FINDING,
    WAIVER,
    /** A statement that the results depend on. */
    DESIGN,
    /** A value of the catalog that the results may depend on. */
    CATALOG;

    /** Whether it is an outcome. The others only serve to tell why an outcome changed. */
    public boolean isResult() {
        return this != DESIGN && this != CATALOG;
    }

    /** The word in a baseline and in outputs. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
