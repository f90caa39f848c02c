package org.rotula.analysis.result;

/** A position, a direction or a force in space, in SI. */
public record Xyz(double x, double y, double z) {
    /** Its size. */
    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
