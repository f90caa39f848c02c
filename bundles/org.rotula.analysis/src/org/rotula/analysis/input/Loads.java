package org.rotula.analysis.input;

/**
 * The forces on a joint. One that the user does not state is zero, at the place of the other.
 *
 * @param frequency how often the load changes, in Hz: that of the motion unless the user gives another
 */
public record Loads(Load radial, Load axial, double frequency) {
    /** Whether either force changes in size or direction. */
    public boolean varies() {
        return radial.varies() || axial.varies();
    }
}
