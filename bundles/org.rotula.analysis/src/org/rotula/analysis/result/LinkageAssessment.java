package org.rotula.analysis.result;

import java.util.List;
import java.util.Optional;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;

/**
 * The outcome for the linkage of one mechanism, and all that it takes to draw it and to plot its cycle.
 *
 * @param location of the mechanism's name
 * @param drawing empty where the description has faults
 * @param runs one for each case in which the linkage runs; none where not even the drawn pose has a solution
 * @param problems what stands against the linkage itself, apart from its joints
 */
public record LinkageAssessment(
        String mechanism, Location location, Optional<Drawing> drawing, List<LinkageRun> runs, List<Problem> problems) {
    /** Copies the lists. */
    public LinkageAssessment {
        runs = List.copyOf(runs);
        problems = List.copyOf(problems);
    }
}
