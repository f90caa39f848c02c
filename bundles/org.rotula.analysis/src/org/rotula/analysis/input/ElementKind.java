package org.rotula.analysis.input;

import java.util.Locale;
import java.util.Set;
import org.rotula.catalog.PartKind;

/** The kinds of element, and the parts that each can be. */
public enum ElementKind {
    JOINT(
            PartKind.ROD_END,
            PartKind.SPHERICAL_BEARING,
            PartKind.ANGULAR_BEARING,
            PartKind.AXIAL_BEARING,
            PartKind.BUSH),
    GUIDE(PartKind.LINEAR_BUSHING),
    INDEXER(PartKind.INDEXER);

    private final Set<PartKind> parts;

    ElementKind(PartKind... parts) {
        this.parts = Set.of(parts);
    }

    /** The word that declares it. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it can be a part of that kind. */
    public boolean takes(PartKind kind) {
        return parts.contains(kind);
    }
}
