package org.rotula.analysis.method;

import java.util.Optional;
import org.rotula.model.units.Unit;

/**
 * A maker's diagram that Rotula does not hold, and the place at which to read it.
 *
 * @param source where the maker prints it, as in "Unibal's diagram of c1 (page 12)"
 * @param condition the word that picks one of its curves, such as {@code pulsating}; empty where it has only one
 * @param place empty where the factor depends on nothing else, or the design does not say
 */
public record Diagram(String source, String condition, Optional<Place> place) {
    /** A value on the horizontal axis, or a stretch of it, in the given unit. It may be unknown (NaN). */
    public record Place(String symbol, double from, double to, Unit unit) {
        /** Whether the calculation could work it out. */
        public boolean isKnown() {
            return !Double.isNaN(from) && !Double.isNaN(to);
        }

        /** As in {@code P = 0.79 daN/mm²}. */
        @Override
        public String toString() {
            if (!isKnown()) {
                return symbol + ", once that is known";
            }
            return symbol + " = " + unit.format(from) + (from == to ? "" : " to " + unit.format(to));
        }
    }

    /** The diagram that the maker prints there. */
    public static Diagram of(String source) {
        return new Diagram(source, "", Optional.empty());
    }

    /** Its curve for one condition. */
    public Diagram when(String word) {
        return new Diagram(source, word, place);
    }

    /** Read at one value. */
    public Diagram at(String symbol, double value, Unit unit) {
        return lowestOver(symbol, value, value, unit);
    }

    /** Read where it is lowest between two values, the smaller first. */
    public Diagram lowestOver(String symbol, double from, double to, Unit unit) {
        return new Diagram(source, condition, Optional.of(new Place(symbol, from, to, unit)));
    }
}
