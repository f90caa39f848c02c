package org.rotula.dsl.sweep;

import java.util.List;
import java.util.Optional;
import org.rotula.model.problems.Problem;

/**
 * The design at one value.
 *
 * @param value in the unit of the sweep
 * @param obstacle why it does not pass; empty where it does
 */
public record Sample(double value, List<Outcome> elements, Optional<Problem> obstacle) {
    /** Copies the list. */
    public Sample {
        elements = List.copyOf(elements);
    }

    /** Whether every element is a plain pass, and nothing else is in error. */
    public boolean passes() {
        return obstacle.isEmpty();
    }
}
