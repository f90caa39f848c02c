package org.rotula.model.problems;

import java.util.Locale;

/** How much a problem weighs. An error fails a check of the design; a warning does so only in strict mode. */
public enum Severity {
    ERROR,
    WARNING,
    /** An error or a warning that the design waives. It is still shown, and fails nothing. */
    ACCEPTED;

    /** The word that outputs show. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
