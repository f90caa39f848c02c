package org.rotula.table;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The decimal mark of one table. A number such as 1,500 can mean two things, so it is read only where the user has stated
 * the mark, or the table's other numbers show that its mark is the decimal one.
 */
public final class DecimalMark {
    private final Optional<Character> stated;
    private final boolean commaSeparated;
    private boolean seenPoint;
    private boolean seenComma;

    /** For a table of which no number has been seen yet. */
    public DecimalMark(Optional<Character> stated, boolean commaSeparated) {
        this.stated = stated;
        this.commaSeparated = commaSeparated;
    }

    /** Learns from a number of the table. */
    public void see(Numeral numeral) {
        if (!numeral.ambiguous()) {
            seenPoint |= numeral.mark() == '.';
            seenComma |= numeral.mark() == ',';
        }
    }

    /** Whether the user or a number has shown a mark. */
    public boolean isKnown() {
        return stated.isPresent() || seenPoint || seenComma;
    }

    /** Whether both marks have been shown. */
    public boolean isMixed() {
        return (seenPoint || isStated('.')) && (seenComma || isStated(','));
    }

    /** The value, or nothing where it is still ambiguous. */
    public OptionalDouble value(Numeral numeral) {
        if (!numeral.ambiguous()) {
            return OptionalDouble.of(numeral.value());
        }
        if (stated.isPresent()) {
            return OptionalDouble.of(isStated(numeral.mark()) ? numeral.value() : Math.rint(1000 * numeral.value()));
        }
        boolean decimal = numeral.mark() == ',' ? seenComma && !seenPoint : !seenComma && (seenPoint || commaSeparated);
        return decimal ? OptionalDouble.of(numeral.value()) : OptionalDouble.empty();
    }

    private boolean isStated(char mark) {
        return stated.isPresent() && stated.get() == mark;
    }
}
