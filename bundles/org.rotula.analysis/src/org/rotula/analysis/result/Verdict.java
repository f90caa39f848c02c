package org.rotula.analysis.result;

import java.util.Locale;

/** The outcome for one element. */
public enum Verdict {
    /** Every check that applies was carried out and held. */
    PASS,
    /** The design waives a finding, and nothing else stands against a pass. */
    ACCEPTED,
    /** No check failed, but something could not be checked. */
    INCOMPLETE,
    /** A check did not hold. */
    FAIL;

    /** The word that outputs show. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
