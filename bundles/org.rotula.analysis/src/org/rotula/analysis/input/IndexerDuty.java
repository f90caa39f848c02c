package org.rotula.analysis.input;

import java.util.List;
import java.util.OptionalDouble;
import org.rotula.model.problems.Location;

/**
 * The duty of a cam indexer.
 *
 * @param move the time of one step, in s
 * @param dwell the time at rest between two steps, in s
 * @param cycle the statement that gives the times
 * @param inertias about the output shaft, in kg·m²
 * @param torques against the output shaft, in N·m
 */
public record IndexerDuty(double move, double dwell, Location cycle, List<Term> inertias, List<Term> torques)
        implements Duty {

    /** One of the inertias or torques that add up, in SI, and the formula that gave it with its numbers. */
    public record Term(String meaning, String formula, double value, Location location) {}

    /** Copies the lists. */
    public IndexerDuty {
        inertias = List.copyOf(inertias);
        torques = List.copyOf(torques);
    }

    @Override
    public boolean moves() {
        return true;
    }

    @Override
    public OptionalDouble cycleRate() {
        return OptionalDouble.of(1 / (move + dwell));
    }

    @Override
    public double runningShare() {
        return 1;
    }
}
