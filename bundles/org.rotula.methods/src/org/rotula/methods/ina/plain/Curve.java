package org.rotula.methods.ina.plain;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A function of the pressure that the catalogue prints in pieces. */
final class Curve {
    /**
     * One piece, up to and including a pressure in N/mm².
     *
     * @param formula in terms of p
     */
    record Piece(double upTo, String formula, DoubleUnaryOperator function) {
        /** {@code scale / p^exponent}. */
        static Piece power(double upTo, long scale, double exponent) {
            return new Piece(upTo, scale + " / p^" + exponent, p -> scale / Math.pow(p, exponent));
        }

        /** {@code scale / base^p}. */
        static Piece exponential(double upTo, long scale, double base) {
            return new Piece(upTo, scale + " / " + base + "^p", p -> scale / Math.pow(base, p));
        }
    }

    private final List<Piece> pieces;

    Curve(Piece... pieces) {
        this.pieces = List.of(pieces);
    }

    double at(double p) {
        return piece(p).function.applyAsDouble(p);
    }

    String formula(double p) {
        return piece(p).formula;
    }

    private Piece piece(double p) {
        return pieces.stream()
                .filter(each -> InaUnits.settled(p) <= each.upTo)
                .findFirst()
                .orElse(pieces.get(pieces.size() - 1));
    }
}
