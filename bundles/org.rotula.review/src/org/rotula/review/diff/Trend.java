package org.rotula.review.diff;

import java.util.Locale;

/** Which way a change goes, from the best to the worst. */
public enum Trend {
    BETTER,
    NEUTRAL,
    /** Less margin, a new finding or waiver, or something that is no longer checked. */
    WORSE;

    /** The word that outputs show. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** For the result of comparing how bad something is now with how bad it was. */
    static Trend of(int comparison) {
        return values()[Integer.signum(comparison) + 1];
    }
}
