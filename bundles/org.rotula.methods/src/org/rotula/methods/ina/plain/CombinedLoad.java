package org.rotula.methods.ina.plain;

import org.rotula.analysis.method.Criterion;
import org.rotula.analysis.method.FactorType;
import org.rotula.catalog.PartKind;

/** Figures 4 to 6 on page 18: the factor by which a load across the main direction raises the main load. */
enum CombinedLoad {
    RADIAL(Factors.X, Criteria.AXIAL_RATIO, 0.3),
    ANGULAR(Factors.X, Criteria.AXIAL_RATIO, 3),
    AXIAL(Factors.Y, Criteria.RADIAL_RATIO, 0.5);

    private static final double ANGULAR_BEND = 2.35;

    final FactorType factor;
    final Criterion criterion;
    final double largestRatio;

    CombinedLoad(FactorType factor, Criterion criterion, double largestRatio) {
        this.factor = factor;
        this.criterion = criterion;
        this.largestRatio = largestRatio;
    }

    static CombinedLoad of(PartKind kind) {
        if (kind == PartKind.AXIAL_BEARING) {
            return AXIAL;
        }
        return kind == PartKind.ANGULAR_BEARING ? ANGULAR : RADIAL;
    }

    /** X or Y, at the ratio r of the cross load to the main load. */
    double at(double r) {
        return switch (this) {
            case RADIAL -> Math.max(1, 0.978 * Math.pow(21.546, r));
            case ANGULAR -> r <= ANGULAR_BEND ? 1.009 * Math.pow(1.4714, r) : 0.7678 * r + 0.6966;
            case AXIAL -> Math.max(1, 0.998 * Math.pow(2.6254, r));
        };
    }

    /** The formula of {@link #at}, with the given symbol for the ratio. */
    String formula(double r, String symbol) {
        return switch (this) {
            case RADIAL -> "max(1, 0.978 · 21.546^" + symbol + ")";
            case ANGULAR -> r <= ANGULAR_BEND ? "1.009 · 1.4714^" + symbol : "0.7678 · " + symbol + " + 0.6966";
            case AXIAL -> "max(1, 0.998 · 2.6254^" + symbol + ")";
        };
    }
}
