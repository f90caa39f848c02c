package org.rotula.dsl.linkage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rotula.analysis.input.Load;
import org.rotula.analysis.input.Loads;
import org.rotula.analysis.input.Motion;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.input.Stated;
import org.rotula.analysis.input.TemperatureRange;
import org.rotula.analysis.input.Tilt;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.Step;
import org.rotula.dsl.read.Layer;
import org.rotula.dsl.read.Share;
import org.rotula.dsl.source.InputFault;
import org.rotula.linkage.cycle.BearingCycle;
import org.rotula.linkage.cycle.BearingCycle.Loading;
import org.rotula.linkage.cycle.Cycle;
import org.rotula.linkage.cycle.Peak;
import org.rotula.linkage.cycle.Signal;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Words;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** Turns what a bearing goes through in a cycle into the duty that the makers' methods take, and shows the steps. */
final class PinDuty {
    /** A force below this share of the pin's greatest, or an angle below this many radians, is rounding. */
    private static final double NOISE = 1e-9;

    private final Description description;
    private final Cycle cycle;
    private final BearingCycle bearing;
    private final Location location;
    private final double rate;
    private final List<Step> steps = new ArrayList<>();

    PinDuty(Description description, Cycle cycle, BearingCycle bearing, Location location) {
        this.description = description;
        this.cycle = cycle;
        this.bearing = bearing;
        this.location = location;
        rate = 1 / cycle.linkage().drive().period();
    }

    /** Refuses the statements whose place the solver takes. */
    static void refuseStatedDuty(Layer layer) {
        List<Problem> problems = Stream.of(
                        layer.radial().map(Load::location),
                        layer.axial().map(Load::location),
                        layer.turning().map(Layer.Turning::location),
                        layer.loadFrequency().map(Stated::location),
                        layer.tilting()
                                .filter(tilting -> tilting.tilt().travel() > 0
                                        || tilting.rate().isPresent())
                                .map(tilting -> tilting.tilt().location()))
                .flatMap(Optional::stream)
                .map(place -> Problem.error(
                        place,
                        "misplaced-statement",
                        "The loads and the motion of a joint at a pin come from the linkage. Remove this statement,"
                                + " and put a 'force' or a 'torque' on a body; a case can change 'speed' and"
                                + " 'process load'."))
                .toList();
        if (!problems.isEmpty()) {
            throw new InputFault(problems);
        }
    }

    /** Whether a link is tipped out of its plane, which one spherical bearing cannot resist. */
    boolean isTipped() {
        double force =
                bearing.radial().greatest().value() + bearing.axial().greatest().value();
        return bearing.tipping().value() > 1e-6 * (force + 1) * cycle.linkage().size();
    }

    OperatingCase of(Share share, PinChoice choice, TemperatureRange temperature) {
        step("n,cycle", "cycles of the linkage", "", rate, Units.PER_MINUTE);
        share.layer()
                .regime()
                .processLoad()
                .ifPresent(factor -> step("k,process", "process load of this case", "", factor.value(), Units.PERCENT));
        Load radial = radial(choice);
        Load axial = axial();
        Motion motion = motion();
        Optional<Tilt> tilt = tilt(motion, share.layer().tilting().map(Layer.Tilting::tilt));
        double loadFrequency = rate * bearing.loadCycles();
        if (radial.varies()) {
            step(
                    "f,load",
                    "frequency of the load",
                    "n,cycle × " + bearing.loadCycles() + " in a cycle",
                    loadFrequency,
                    Units.PER_MINUTE);
        }
        return new OperatingCase(
                share.name(),
                share.share(),
                new Loads(radial, axial, loadFrequency),
                motion,
                tilt,
                share.layer().temperature().orElse(temperature),
                share.options(),
                steps);
    }

    private Load radial(PinChoice choice) {
        Signal force = bearing.radial();
        Peak peak = force.greatest();
        Loading loading = bearing.loading();
        step(
                "Fr,peak",
                "peak radial load at " + choice.point() + ", " + loading.name().toLowerCase(Locale.ROOT)
                        + " in the housing",
                "solved with the housing in " + Words.quote(choice.housing()) + " and the pin in "
                        + Words.quote(choice.shaft()) + (choice.stated() ? "" : ", as assumed without 'housing'"),
                peak.value(),
                Units.N);
        position("s,peak", "drive position of that peak", peak);
        double least =
                force.least().value() < 1e-6 * peak.value() ? 0 : force.least().value();
        step("Fr,least", "least radial load", "", least, Units.N);
        step("Fr,mean", "mean radial load over the cycle time", "", force.mean(), Units.N);
        step("Fr,rms", "root mean square of the radial load", "", force.rootMeanSquare(), Units.N);
        if (loading == Loading.CONSTANT) {
            return Load.constant(peak.value(), location);
        }
        // A load of one size that wanders in the housing varies too.
        return new Load(
                peak.value(),
                Math.min(least, Math.nextDown(peak.value())),
                OptionalDouble.of(force.rootMeanSquare()),
                loading == Loading.ALTERNATING ? -bearing.alongPeak().least().value() : 0,
                location);
    }

    private Load axial() {
        Signal size = bearing.axial();
        Peak peak = size.greatest();
        if (peak.value() <= NOISE * bearing.radial().greatest().value()) {
            return Load.constant(0, location);
        }
        step("Fa,peak", "peak axial load", "", peak.value(), Units.N);
        if (size.range() <= 1e-6 * peak.value()) {
            return Load.constant(peak.value(), location);
        }
        Signal signed = cycle.signal(
                pose -> bearing.bearing().force(pose).dot(bearing.bearing().axis()));
        double reverse = Math.min(signed.greatest().value(), -signed.least().value());
        return new Load(
                peak.value(),
                size.least().value(),
                OptionalDouble.of(size.rootMeanSquare()),
                reverse > 1e-6 * peak.value() ? reverse : 0,
                location);
    }

    private Motion motion() {
        if (!bearing.turnsOrSwings()) {
            if (!bearing.tilts()) {
                return Motion.none(location);
            }
            double frequency =
                    rate * bearing.tilt().path() / (2 * bearing.tilt().range());
            step("f,slide", "tilts that slide as far as the joint does", "", frequency, Units.PER_MINUTE);
            return new Motion(Motion.Kind.TILT, 0, frequency, rate, location);
        }
        double path = bearing.angle().path();
        step(
                "ψ,path",
                "angle slid through in a cycle, with " + bearing.reversals() + " reversals",
                "",
                path,
                Units.DEGREE);
        if (bearing.turns() > 0) {
            double frequency = rate * path / (2 * Math.PI);
            step("f,slide", "full turns that slide as far", "n,cycle·ψ,path/360°", frequency, Units.PER_MINUTE);
            return new Motion(Motion.Kind.ROTATION, 0, frequency, rate, location);
        }
        double swing = bearing.angle().range();
        double frequency = rate * path / (2 * swing);
        step("ψ,swing", "swing from one end to the other", "", swing, Units.DEGREE);
        step("f,slide", "full swings that slide as far", "n,cycle·ψ,path/(2·ψ,swing)", frequency, Units.PER_MINUTE);
        return new Motion(Motion.Kind.SWING, swing, frequency, rate, location);
    }

    /** The methods tilt out and back once with each swing, so a joint that tilts more often gets a longer travel. */
    private Optional<Tilt> tilt(Motion motion, Optional<Tilt> mounting) {
        Peak peak = bearing.tilt().peak();
        if (peak.value() <= NOISE) {
            return mounting;
        }
        step("α,peak", "peak tilt of the rod on the pin", "", peak.value(), Units.DEGREE);
        position("s,tilt", "drive position of that peak", peak);
        double travel = 0;
        if (bearing.tilts()) {
            travel = Math.max(bearing.tilt().range(), bearing.tilt().path() * rate / (2 * motion.frequency()));
            step("α,travel", "tilting travel that goes with each swing or turn", "", travel, Units.DEGREE);
        }
        double added = mounting.map(Tilt::largest).orElse(0.0);
        if (added > 0) {
            step("α,stated", "stated misalignment, which is added", "", added, Units.DEGREE);
        }
        return Optional.of(new Tilt(peak.value() + added, travel, location));
    }

    private void position(String symbol, String meaning, Peak peak) {
        steps.add(
                Step.input(symbol, meaning, "", description.position(peak.pose().drivePosition())));
    }

    private void step(String symbol, String meaning, String formula, double si, Unit unit) {
        steps.add(Step.input(symbol, meaning, formula, new Amount(unit.fromSi(si), unit)));
    }
}
