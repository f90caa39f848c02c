package org.rotula.dsl.data;

/**
 * A force with one or two components, taken in two passes: the first finds its sizes and its main axis, and the second how it
 * rises, falls and reverses along that axis.
 */
final class ForceSignal {
    /** A force that strays by less than this share of its peak is constant. */
    private static final double STEADY = 1e-3;

    /** On the other side of zero, up to this share of the root mean square is noise or an offset of the sensor. */
    private static final double NOISE = 0.05;

    /** A force alternates where it is beyond this share of its root mean square on each side, for a twentieth of the time. */
    private static final double CLEAR = 0.15;

    private static final double CLEAR_TIME = 0.05;

    /** A dip of less than this share of the range, or of five times the standard deviation, is no load cycle. */
    private static final double RIPPLE = 0.1;

    /** Nor is one of less than this share of the joint's load. */
    private static final double LEAST_CYCLE = 0.02;

    private final Extent size = new Extent();
    private final Extent x = new Extent();
    private final Extent y = new Extent();
    private final Extent product = new Extent();
    private final Extent along = new Extent();
    private final Extent forward = new Extent();
    private final Extent backward = new Extent();
    private double peakTime;
    private int peakLine;
    private double cosine;
    private double sine;
    private Strokes strokes = new Strokes(0);

    void survey(Sample sample, double forceX, double forceY) {
        double force = Math.sqrt(forceX * forceX + forceY * forceY);
        if (force > size.greatest()) {
            peakTime = sample.time();
            peakLine = sample.line();
        }
        size.add(sample.interval(), force);
        x.add(sample.interval(), forceX);
        y.add(sample.interval(), forceY);
        product.add(sample.interval(), forceX * forceY);
    }

    double rootMeanSquare() {
        return Math.sqrt(size.meanSquare());
    }

    /** Ends the first pass. The main axis is the one along which the force has its greatest mean square. */
    void prepare(double jointLoad) {
        double axis = Math.atan2(2 * product.mean(), x.meanSquare() - y.meanSquare()) / 2;
        cosine = Math.cos(axis);
        sine = Math.sin(axis);
        double spread = Math.min(range(), 5 * Math.sqrt(x.variance() + y.variance()));
        strokes = new Strokes(Math.max(RIPPLE * spread, LEAST_CYCLE * jointLoad));
    }

    void follow(Sample sample, double forceX, double forceY) {
        double force = forceX * cosine + forceY * sine;
        double clear = CLEAR * rootMeanSquare();
        along.add(sample.interval(), force);
        forward.add(sample.interval(), force > clear ? 1 : 0);
        backward.add(sample.interval(), force < -clear ? 1 : 0);
        strokes.add(sample.time(), force);
    }

    Recording.Force result() {
        double reverse = Math.max(0, Math.min(along.greatest(), -along.least()));
        Recording.Loading loading = Recording.Loading.DOUBTFUL;
        if (range() <= STEADY * size.greatest()) {
            loading = Recording.Loading.CONSTANT;
        } else if (reverse <= NOISE * rootMeanSquare()) {
            loading = Recording.Loading.PULSATING;
        } else if (Math.min(forward.mean(), backward.mean()) >= CLEAR_TIME) {
            loading = Recording.Loading.ALTERNATING;
        }
        // Between two samples on either side of zero, a force with one component has been zero.
        double least = reverse > 0 && y.peak() == 0 ? 0 : size.least();
        return new Recording.Force(
                size.greatest(),
                peakTime,
                peakLine,
                least,
                size.mean(),
                rootMeanSquare(),
                reverse,
                loading,
                strokes.rate());
    }

    private double range() {
        return Math.hypot(x.range(), y.range());
    }
}
