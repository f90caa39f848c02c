package org.rotula.dsl.data;

import org.rotula.table.TableFault;

/** An angle, taken in two passes: the first finds its range and whether it wraps round, and the second its strokes. */
final class AngleSignal {
    private static final double TURN = 2 * Math.PI;

    /** What rounding adds to a half or a whole turn. */
    private static final double SLACK = 1.001;

    /** A jump of at least this is the angle starting again after a full turn. */
    private static final double WRAP = 0.75 * TURN / SLACK;

    /** A retreat of less than this share of the range is ripple. It slides, but does not end a stroke. */
    private static final double RIPPLE = 0.02;

    private final Extent written = new Extent();
    private final Extent unwrapped = new Extent();
    private double last = Double.NaN;
    private double turns;
    private long steps;
    private long jumps;
    private int doubtfulLine;
    private int jumpLine;
    private boolean wraps;
    private double band;
    private Strokes strokes = new Strokes(0);
    private Strokes cycles = new Strokes(0);
    private double restAngle = Double.NaN;
    private double rest;
    private double longestRest;

    void survey(Sample sample, double angle) {
        double jump = Math.abs(angle - last);
        steps += Double.isNaN(jump) ? 0 : 1;
        if (jump > SLACK * TURN / 2) {
            jumpLine = jumps++ == 0 ? sample.line() : jumpLine;
            doubtfulLine = doubtfulLine == 0 && jump < WRAP ? sample.line() : doubtfulLine;
        }
        written.add(sample.interval(), angle);
        unwrapped.add(sample.interval(), unwrap(angle));
    }

    /** Ends the first pass. An angle that covers clearly more than a turn as it is written does not wrap. */
    void prepare() {
        wraps = jumps > 0 && written.range() <= (1 + RIPPLE) * TURN;
        if (wraps && (doubtfulLine > 0 || 2 * jumps > steps)) {
            throw TableFault.ambiguous(
                    doubtfulLine > 0 ? doubtfulLine : jumpLine,
                    "The angle jumps by more than half a turn, and may have moved so far or have wrapped round."
                            + " Export it in steps of at most 90°.");
        }
        double range = Math.min(extent().range(), TURN);
        band = RIPPLE * range;
        strokes = new Strokes(band);
        cycles = new Strokes(range / 2);
        last = Double.NaN;
        turns = 0;
    }

    void follow(Sample sample, double writtenAngle) {
        double angle = wraps ? unwrap(writtenAngle) : writtenAngle;
        strokes.add(sample.time(), angle);
        cycles.add(sample.time(), angle);
        if (Math.abs(angle - restAngle) <= band) {
            rest += sample.interval();
        } else {
            restAngle = angle;
            rest = sample.interval();
        }
        longestRest = Math.max(longestRest, rest);
    }

    Recording.Turning result() {
        return new Recording.Turning(
                written.peak(),
                extent().range(),
                extent().path(),
                strokes.reversals(),
                strokes.travel(),
                strokes.meanStroke(),
                cycles.travel(),
                longestRest,
                wraps);
    }

    private Extent extent() {
        return wraps ? unwrapped : written;
    }

    private double unwrap(double angle) {
        if (Math.abs(angle - last) >= WRAP) {
            turns -= Math.signum(angle - last);
        }
        last = angle;
        return angle + turns * TURN;
    }
}
