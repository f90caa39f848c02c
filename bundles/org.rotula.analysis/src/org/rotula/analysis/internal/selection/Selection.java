package org.rotula.analysis.internal.selection;

import java.util.List;
import java.util.Optional;

/**
 * What a search among parts has found. Each list holds only its first few.
 *
 * @param passes the best first
 * @param nearMisses parts that fail and would rank before the first pass: the nearest first, and one of a series
 * @param unchecked parts that are incomplete: the best of each catalog for each cause
 */
public record Selection(
        Ranking ranking, List<Candidate> passes, List<Candidate> nearMisses, List<Candidate> unchecked, Counts counts) {

    /** How the parts that were tried came out. */
    public record Counts(int passed, int failed, int incomplete) {
        /** All of them. */
        public int tried() {
            return passed + failed + incomplete;
        }
    }

    /** Copies the lists. */
    public Selection {
        passes = List.copyOf(passes);
        nearMisses = List.copyOf(nearMisses);
        unchecked = List.copyOf(unchecked);
    }

    /** The part to take. */
    public Optional<Candidate> best() {
        return passes.stream().findFirst();
    }
}
