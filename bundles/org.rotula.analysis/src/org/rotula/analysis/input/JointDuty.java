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
        for (OperatingCase each : cases) {
            if (each.motion().moves()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public OptionalDouble cycleRate() {
        double rate = 0;
        for (OperatingCase each : cases) {
            rate += each.share() * each.motion().cycleRate();
        }
        return OptionalDouble.of(rate);
    }
}
