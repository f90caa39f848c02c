package org.rotula.methods.ina.plain;

import static org.rotula.model.units.Units.MM;

import java.util.Optional;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.catalog.PartKind;

/** The tolerance classes of the housing and the shaft that INA recommends: tables 1 and 2 on page 37. */
record RecommendedFit(String housing, String shaft) {
    private static final double LARGE_BORE = 300;

    /** Nothing where the tables have none: for rod ends, and for most parts in light alloy. */
    static Optional<RecommendedFit> of(CatalogPart part, boolean lightAlloy) {
        boolean dry = part.is(Columns.MAINTENANCE_FREE, "yes");
        boolean large = part.number(Columns.BORE, MM).orElse(0) > LARGE_BORE;
        if (part.kind() == PartKind.SPHERICAL_BEARING && !(dry && large)) {
            return Optional.of(dry ? maintenanceFree(part, lightAlloy) : greased(part, lightAlloy));
        }
        if (lightAlloy) {
            return Optional.empty();
        }
        return switch (part.kind()) {
            case SPHERICAL_BEARING -> Optional.of(new RecommendedFit("J7", "j6"));
            case ANGULAR_BEARING, AXIAL_BEARING -> Optional.of(new RecommendedFit("M7", dry ? "m6" : "n6"));
            case BUSH -> Optional.of(new RecommendedFit("H7", "f7"));
            case ROD_END, LINEAR_BUSHING, INDEXER -> Optional.empty();
        };
    }

    private static RecommendedFit maintenanceFree(CatalogPart part, boolean lightAlloy) {
        return new RecommendedFit(lightAlloy ? "M7" : "K7", part.series().equals("GE..PW") ? "m6" : "j6");
    }

    private static RecommendedFit greased(CatalogPart part, boolean lightAlloy) {
        if (part.series().equals("GE..PB")) {
            return new RecommendedFit("K7", "m6");
        }
        boolean wideInnerRing = part.series().equals("GE..LO");
        if (part.is("clearanceGroup", "C2")) {
            return new RecommendedFit(lightAlloy ? "M7" : "K7", wideInnerRing ? "r6" : "j6");
        }
        return new RecommendedFit(lightAlloy ? "N7" : "M7", wideInnerRing ? "r6" : "m6");
    }
}
