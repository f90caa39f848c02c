package org.rotula.analysis.input;

import java.util.OptionalDouble;

/**
 * The duty of a linear ball bushing.
 *
 * @param speed the mean, in m/s; 0 where the guide stands still
 * @param stroke in m, where it is given; one cycle is out and back
 */
public record GuideDuty(Load radial, Stated<Double> speed, OptionalDouble stroke, double runningShare) implements Duty {
    @Override
    public boolean moves() {
        return speed.value() > 0;
    }

    @Override
    public OptionalDouble cycleRate() {
        return stroke.isPresent() ? OptionalDouble.of(speed.value() / (2 * stroke.getAsDouble())) : stroke;
    }
}
