package org.rotula.analysis.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The duty of a rod end, spherical bearing or bush.
 *
 * @param cases at least one; their shares add up to 1
 * @param relubrication the interval, in seconds of clock time
 */
public record JointDuty(List<OperatingCase> cases, Optional<Stated<Double>> relubrication, double runningShare)
        implements Duty {

    /** Copies the list. */
    public JointDuty {
        cases = List.copyOf(cases);
    }

    @Override
    public boolean moves() {
        return cases.stream().anyMatch(each -> each.motion().moves());
    }

    @Override
    public OptionalDouble cycleRate() {
        return OptionalDouble.of(cases.stream()
                .mapToDouble(each -> each.share() * each.motion().cycleRate())
                .sum());
    }
}
