package org.rotula.methods.ina.plain;

import java.util.OptionalDouble;

/** The formulas of the PTFE composite (page 66) and the PTFE film (page 67), with the tables on pages 68 and 69. */
enum Ptfe implements Liner {
    // base and divisor of x, exponent and divisor of fHz, wear in mm, sliding distance
    COMPOSITE(
            1.0399,
            236.89,
            1.25,
            447.15,
            0.15,
            new Curve(Curve.Piece.power(25, 4_510_227, 1.22302), Curve.Piece.power(100, 13_717_016, 1.568))),
    FILM(
            1.0305,
            109.771,
            1.6,
            790.5,
            0.25,
            new Curve(
                    Curve.Piece.power(5, 3_500_000, 0.81025),
                    Curve.Piece.power(25, 6_837_121, 1.2263),
                    Curve.Piece.power(45, 24_115_273, 1.61789),
                    Curve.Piece.power(65, 32_897_507, 1.69947),
                    Curve.Piece.power(100, 42_052_415, 1.75829)));

    private static final double SLOW_FHZ = 0.433;

    private final double speedBase;
    private final double speedDivisor;
    private final double frequencyExponent;
    private final double frequencyDivisor;
    private final double wear;
    private final Curve distance;

    Ptfe(
            double speedBase,
            double speedDivisor,
            double frequencyExponent,
            double frequencyDivisor,
            double wear,
            Curve distance) {
        this.speedBase = speedBase;
        this.speedDivisor = speedDivisor;
        this.frequencyExponent = frequencyExponent;
        this.frequencyDivisor = frequencyDivisor;
        this.wear = wear;
        this.distance = distance;
    }

    @Override
    public Curve distance() {
        return distance;
    }

    @Override
    public double f2(double lowest, double highest) {
        double t = InaUnits.settled(highest);
        return switch (this) {
            case COMPOSITE -> t <= 95 ? 1 : 163_341 * Math.pow(t, -2.64);
            case FILM -> t <= 100 ? 1 : 1.5 - 0.005 * t;
        };
    }

    @Override
    public double fv(double p, double v) {
        return 2.1048 / Math.pow(2.255, v * Math.pow(speedBase, p) / speedDivisor);
    }

    @Override
    public String fvFormula(double p) {
        return "2.1048 / 2.255^(v · " + speedBase + "^p / " + speedDivisor + ")";
    }

    @Override
    public Span hotRunning() {
        return new Span(0.4, 1);
    }

    @Override
    public double fHz(double p, double frequency) {
        return Math.max(0, SLOW_FHZ - frequency * Math.pow(p, frequencyExponent) / frequencyDivisor);
    }

    @Override
    public String fHzFormula() {
        return SLOW_FHZ + " − PHz · p^" + frequencyExponent + " / " + frequencyDivisor;
    }

    @Override
    public OptionalDouble highestLoadFrequency(double p) {
        return OptionalDouble.of(SLOW_FHZ * frequencyDivisor / Math.pow(p, frequencyExponent));
    }

    @Override
    public double wear() {
        return wear;
    }
}
