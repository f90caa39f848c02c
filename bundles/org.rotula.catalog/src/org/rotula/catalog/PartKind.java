package org.rotula.catalog;

import java.util.Locale;

/** What a part is. A later release may add kinds. */
public enum PartKind {
    ROD_END,
    SPHERICAL_BEARING,
    ANGULAR_BEARING,
    AXIAL_BEARING,
    BUSH,
    LINEAR_BUSHING,
    INDEXER;

    private final String literal = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** The word in a catalog's column {@code kind}, such as {@code rod-end}. */
    public String getLiteral() {
        return literal;
    }
}
