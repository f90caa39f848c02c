package org.rotula.dsl.data;

import java.util.Optional;
import org.rotula.analysis.input.Motion;
import org.rotula.analysis.input.Tilt;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Numbers;
import org.rotula.model.units.Units;

/** Turns the recorded angle and tilt into the motion that the makers' methods take. */
record RecordedMotion(DataSource source, Recording recording, Derivation derivation, DataFiles files) {
    private static final double TURN = 2 * Math.PI;

    /** A change of less than this many radians is rounding. */
    private static final double STILL = 1e-7;

    /** One turn whose last sample is missing is still a rotation. */
    private static final double NEARLY_A_TURN = Math.toRadians(355);

    /** The share of the path in ripple, or of the time in one pause, from which the user is told. */
    private static final double NOTABLE = 0.2;

    /** With fewer reversals, a pause may be the dwell of the one cycle that was recorded. */
    private static final int SEVERAL = 6;

    /** With fewer reversals, a file may list the turning points alone. */
    private static final int MANY = 100;

    /** The swing or rotation; nothing where the angle does not change. */
    Optional<Motion> turning(Recording.Turning angle) {
        if (angle.range() <= STILL) {
            derivation.step("ψ,range", "range of the angle, which stands still", "", 0, Units.DEGREE);
            return Optional.empty();
        }
        double duration = duration("an angle");
        warn(angle, duration);
        String how = angle.reversals() + " reversals, and any ripple"
                + (angle.wrapped() ? "; unwrapped at each full turn" : "");
        derivation.step("ψ,path", "angle slid through", how, angle.path(), Units.DEGREE);
        // Where ripple is most of the path, it is the motion, and must not get the credit of the long strokes.
        double swing = angle.meanStroke() * Math.min(1, 2 * angle.travel() / angle.path());
        boolean rotates = swing >= NEARLY_A_TURN;
        double frequency;
        if (rotates) {
            frequency = derivation.step(
                    "f,slide",
                    "full turns that slide as far",
                    "ψ,path/(360°·t,total)",
                    angle.path() / (TURN * duration),
                    Units.PER_MINUTE);
        } else {
            derivation.step("ψ,range", "range of the angle", "", angle.range(), Units.DEGREE);
            derivation.step(
                    "ψ,swing", "swing", "mean of the strokes, each weighted by its length", swing, Units.DEGREE);
            frequency = derivation.step(
                    "f,slide",
                    "full swings that slide as far",
                    "ψ,path/(2·ψ,swing·t,total)",
                    angle.path() / (2 * swing * duration),
                    Units.PER_MINUTE);
        }
        double cycles = angle.cycleTravel() / (rotates ? TURN : 2 * angle.range());
        double rate = derivation.step(
                "n,cycle", "cycles of the machine", "from the long strokes alone", cycles / duration, Units.PER_MINUTE);
        return Optional.of(new Motion(
                rotates ? Motion.Kind.ROTATION : Motion.Kind.SWING,
                rotates ? 0 : swing,
                frequency,
                rate,
                source.location()));
    }

    /** The motion of a joint that only tilts; nothing where the tilt does not change. */
    Optional<Motion> tilting(Recording.Turning tilt) {
        double range = tilt.range();
        if (range <= STILL) {
            return Optional.empty();
        }
        double duration = duration("a tilt");
        double frequency = derivation.step(
                "f,slide",
                "tilts that slide as far as the joint does",
                "",
                tilt.path() / (2 * range * duration),
                Units.PER_MINUTE);
        double rate = derivation.step(
                "n,cycle",
                "cycles of the machine",
                "from the long strokes alone",
                tilt.cycleTravel() / (2 * range * duration),
                Units.PER_MINUTE);
        return Optional.of(new Motion(Motion.Kind.TILT, 0, frequency, rate, source.location()));
    }

    /** The methods tilt out and back once with each swing, so a joint that tilts more often gets a longer travel. */
    Tilt tilt(Recording.Turning tilt, Motion motion) {
        double largest = derivation.step("α,peak", "peak tilt", "", tilt.peak(), Units.DEGREE);
        double range = tilt.range();
        if (range <= STILL) {
            return new Tilt(largest, 0, source.location());
        }
        double travel = Math.max(range, tilt.path() / (2 * motion.frequency() * duration("a tilt")));
        derivation.step("α,travel", "tilting travel that goes with each swing or turn", "", travel, Units.DEGREE);
        return new Tilt(largest, travel, source.location());
    }

    private double duration(String what) {
        return recording
                .duration()
                .orElseThrow(() -> source.fault(
                        "missing-statement",
                        source.written() + " has " + what
                                + " that changes, but no time. Name its column, as in: columns \"time = 1 [s]\","
                                + " or state the rate of the samples, as in: sampling 100 Hz"));
    }

    private void warn(Recording.Turning angle, double duration) {
        // Coarse noise makes strokes of its own, but turns back every few samples.
        boolean jitters = angle.reversals() > Math.max(MANY, recording.samples() / 4);
        double ripple = 1 - (jitters ? angle.cycleTravel() : angle.travel()) / angle.path();
        if (ripple > NOTABLE) {
            files.warn(
                    Problem.warning(
                            source.location(),
                            "recording-ripple",
                            "In " + source.written() + ", " + Math.round(100 * ripple)
                                    + " % of the sliding path is ripple of the angle."
                                    + " It counts in full, which shortens the life. If it is noise of the sensor, filter the angle."));
        }
        boolean repeats = angle.reversals() >= SEVERAL || angle.travel() >= SEVERAL * TURN;
        if (repeats && angle.longestRest() > NOTABLE * duration) {
            files.warn(Problem.warning(
                    source.location(),
                    "recording-pause",
                    "In " + source.written() + " the joint stands, or has no samples, for "
                            + Numbers.format(angle.longestRest()) + " s of "
                            + Numbers.format(duration)
                            + " s. That counts as running time, and lowers the mean speed and load."
                            + " Cut the pause out, and state it with 'duty'."));
        }
    }
}
