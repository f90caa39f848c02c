package org.rotula.methods.fluro;

import java.util.Optional;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;

/** What FLURO's tables 1, 3, 5, 6 and 7 give for each pair of sliding materials. */
enum SlidingPair {
    // catalog's word, p in N/mm², least C/F, v in m/s swinging and rotating, fL where the load reverses
    BRASS("steel/brass", 50, 2, 0.25, 1.00, 2),
    BRONZE("steel/bronze", 50, 2, 0.25, 1.00, 2),
    SOFT_STEEL("steel/soft-steel", 50, 2, 0.15, 0.10, 2.5),
    HARD_STEEL("steel/hard-steel", 100, 2, 0.15, 0.10, 2.5),
    PTFE("steel/ptfe", 150, 1.75, 0.25, 0.35, 1),
    PTFE_ON_NYLON("steel/ptfe-nylon", 50, 1.5, 0.25, 0.35, 1);

    final String word;
    final double pressure;
    final double leastLoadRatio;
    final double swingSpeed;
    final double rotationSpeed;
    final double reversingFactor;

    SlidingPair(
            String word,
            double pressure,
            double leastLoadRatio,
            double swingSpeed,
            double rotationSpeed,
            double reversingFactor) {
        this.word = word;
        this.pressure = pressure;
        this.leastLoadRatio = leastLoadRatio;
        this.swingSpeed = swingSpeed;
        this.rotationSpeed = rotationSpeed;
        this.reversingFactor = reversingFactor;
    }

    static Optional<SlidingPair> of(CatalogPart part) {
        for (SlidingPair pair : values()) {
            if (part.is(Columns.SLIDING_PAIR, pair.word)) {
                return Optional.of(pair);
            }
        }
        return Optional.empty();
    }

    boolean isMaintenanceFree() {
        return this == PTFE || this == PTFE_ON_NYLON;
    }

    /** Table 6, in W/mm². */
    double specificPower() {
        return isMaintenanceFree() ? 1.3 : 0.5;
    }
}
