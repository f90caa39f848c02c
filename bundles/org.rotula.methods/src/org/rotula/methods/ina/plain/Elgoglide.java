package org.rotula.methods.ina.plain;

import java.util.OptionalDouble;

/** The formulas of INA's woven liner: pages 64, 65, 68 and 69. */
final class Elgoglide implements Liner {
    /** In N/mm². Below it INA asks to be consulted. */
    static final double CONSULT_BELOW = 25;

    private static final double FV_BEND = 50;
    private static final Curve DISTANCE =
            new Curve(Curve.Piece.exponential(45, 1_408_185, 1.0291), Curve.Piece.exponential(300, 791_020, 1.01599));

    /** The factor for the swing, which only this liner has. */
    static double f6(double beta) {
        return 0.7579 * Math.pow(1.0093, beta);
    }

    /** The factor for the shaft of a bush, whose roughness is in µm. The curve starts at Rz 1. */
    static double fR(double rz) {
        return 1.357 * Math.pow(0.737, Math.max(1, rz));
    }

    @Override
    public Curve distance() {
        return DISTANCE;
    }

    @Override
    public double f2(double lowest, double highest) {
        return InaUnits.settled(lowest) < -20 ? 0.7 : 1;
    }

    @Override
    public double fv(double p, double v) {
        return InaUnits.settled(p) <= FV_BEND
                ? 1.6228 / Math.pow(1.004243, v * Math.pow(p, 0.31876))
                : 1.6228 / Math.pow(1.000295, v * p);
    }

    @Override
    public String fvFormula(double p) {
        return InaUnits.settled(p) <= FV_BEND ? "1.6228 / 1.004243^(v · p^0.31876)" : "1.6228 / 1.000295^(v · p)";
    }

    @Override
    public Span hotRunning() {
        return new Span(0.2, 0.8);
    }

    @Override
    public double fHz(double p, double frequency) {
        return 0.5442 / Math.pow(1.0171, frequency * p);
    }

    @Override
    public String fHzFormula() {
        return "0.5442 / 1.0171^(PHz · p)";
    }

    @Override
    public OptionalDouble highestLoadFrequency(double p) {
        return OptionalDouble.empty();
    }

    @Override
    public double wear() {
        return 0.5;
    }
}
