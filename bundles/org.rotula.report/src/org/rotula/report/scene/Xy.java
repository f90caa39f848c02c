package org.rotula.report.scene;

/** A place or a step in a scene, in pixels: x to the right, y downwards. */
public record Xy(double x, double y) {
    /** The sum. */
    public Xy plus(Xy other) {
        return plus(other.x, other.y);
    }

    /** This place, moved. */
    public Xy plus(double right, double down) {
        return new Xy(x + right, y + down);
    }

    /** The step from another place to this one. */
    public Xy minus(Xy other) {
        return plus(-other.x, -other.y);
    }

    /** This step, scaled. */
    public Xy times(double factor) {
        return new Xy(x * factor, y * factor);
    }

    /** The size of this step. */
    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    /** The step of length 1 in this direction; to the right where there is no direction. */
    public Xy unit() {
        return length() < 1e-9 ? new Xy(1, 0) : times(1 / length());
    }

    /** This step, turned clockwise by a right angle. */
    public Xy across() {
        return new Xy(-y, x);
    }
}
