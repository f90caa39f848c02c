package org.rotula.review.diff;

import java.util.Locale;

/** What differs behind a change of results. */
public enum Cause {
    /** A statement that reaches the element, or a data file that it names. */
    DESIGN,
    /** The part's values or curves, in a maker's catalog or a company's. */
    CATALOG,
    /** The version of Rotula, or neither of the others: then a method or rule calculates differently. */
    PRODUCT;

    /** The word that outputs show. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
