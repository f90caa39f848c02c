package org.rotula.model.units;

import java.util.OptionalDouble;

/** A value in SI with its dimension. */
public record Quantity(double si, Dimension dimension) {
    private static final double TURN = 2 * Math.PI;

    /**
     * The value in SI as the given dimension, or nothing where it is not of that kind. A frequency and an angular speed
     * stand in for each other, at one turn to a cycle: 60 rpm = 1 Hz = 2π rad/s.
     */
    public OptionalDouble as(Dimension wanted) {
        if (dimension.equals(wanted)) {
            return OptionalDouble.of(si);
        }
        if (dimension.equals(Dimension.ANGULAR_SPEED) && wanted.equals(Dimension.FREQUENCY)) {
            return OptionalDouble.of(si / TURN);
        }
        if (dimension.equals(Dimension.FREQUENCY) && wanted.equals(Dimension.ANGULAR_SPEED)) {
            return OptionalDouble.of(si * TURN);
        }
        return OptionalDouble.empty();
    }

    /** The value in the given unit, or nothing where it is not of that kind. */
    public OptionalDouble in(Unit unit) {
        OptionalDouble value = as(unit.dimension());
        return value.isPresent() ? OptionalDouble.of(unit.fromSi(value.getAsDouble())) : value;
    }
}
