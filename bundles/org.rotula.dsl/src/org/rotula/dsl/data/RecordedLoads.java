package org.rotula.dsl.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.rotula.analysis.input.Load;
import org.rotula.dsl.read.Reading;
import org.rotula.dsl.source.InputFault;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** Turns the recorded forces into the loads that the makers' methods take. */
final class RecordedLoads {
    private static final Unit SECOND = Unit.of("s");

    private final DataSource source;
    private final Recording recording;
    private final Derivation derivation;
    private final Optional<Recording.Loading> stated;
    private final List<Recording.Force> forces;

    RecordedLoads(DataSource source, Recording recording, Derivation derivation, Reading reading) {
        this.source = source;
        this.recording = recording;
        this.derivation = derivation;
        forces = Stream.of(recording.radial(), recording.axial())
                .flatMap(Optional::stream)
                .toList();
        stated = DataSource.word(source.blocks(), "loading", reading)
                .map(word -> Recording.Loading.valueOf(word.toUpperCase(Locale.ROOT)));
        DataSource.setting(source.blocks(), "loading").ifPresent(statement -> {
            if (forces.stream().noneMatch(this::takesStated) && !source.overrides(statement)) {
                throw new InputFault(
                        statement,
                        "duplicate-statement",
                        source.written() + " leaves no doubt whether its force alternates. Remove 'loading'.");
            }
        });
    }

    Optional<Load> radial() {
        return recording.radial().map(force -> load(force, "Fr", "radial"));
    }

    Optional<Load> axial() {
        return recording.axial().map(force -> load(force, "Fa", "axial"));
    }

    /** How often the load changes, where the recording has a time and a force that varies. */
    Optional<Double> frequency() {
        if (forces.stream().allMatch(force -> force.loading() == Recording.Loading.CONSTANT)) {
            return Optional.empty();
        }
        double crests =
                forces.stream().mapToDouble(Recording.Force::frequency).max().orElseThrow();
        return recording
                .duration()
                .map(duration -> derivation.step(
                        "f,load",
                        "frequency of the load",
                        "its rises and falls, and at least one in t,total",
                        Math.max(crests, 1 / duration),
                        Units.PER_MINUTE));
    }

    /** The design settles a doubt, and can say of a main force that was recorded without its sign that it alternates. */
    private boolean takesStated(Recording.Force force) {
        return force.loading() == Recording.Loading.DOUBTFUL
                || stated.equals(Optional.of(Recording.Loading.ALTERNATING))
                        && force.loading() != Recording.Loading.ALTERNATING
                        && forces.stream()
                                .noneMatch(other ->
                                        other.peak() > force.peak() || other.loading() == Recording.Loading.DOUBTFUL);
    }

    private Load load(Recording.Force force, String symbol, String name) {
        Recording.Loading loading = force.loading();
        boolean settled = takesStated(force);
        if (settled) {
            loading = stated.orElseThrow(
                    () -> source.fault(
                            "data-ambiguous",
                            "In " + source.written() + ": The " + name
                                    + " force reverses only slightly or seldom, by up to "
                                    + Units.N.format(force.reverse()) + " against a peak of "
                                    + Units.N.format(force.peak())
                                    + ". Neither reading is the safe one for every bearing, so state 'loading alternating' or 'loading pulsating'."));
        }
        String meaning =
                "peak " + name + " load, " + loading.name().toLowerCase(Locale.ROOT) + (settled ? " as stated" : "");
        derivation.step(
                symbol + ",peak",
                meaning,
                "line " + force.peakLine() + " of " + source.written(),
                force.peak(),
                Units.N);
        if (loading == Recording.Loading.CONSTANT) {
            return Load.constant(force.peak(), source.location());
        }
        boolean timed = recording.duration().isPresent();
        if (timed) {
            derivation.step("t," + symbol, "time of that peak", "", force.peakTime(), SECOND);
        }
        String over = timed ? " over time" : " over the samples";
        derivation.step(symbol + ",least", "least " + name + " load", "", force.least(), Units.N);
        derivation.step(symbol + ",mean", "mean size of the " + name + " load" + over, "", force.mean(), Units.N);
        derivation.step(
                symbol + ",rms",
                "root mean square of the " + name + " load" + over,
                "",
                force.rootMeanSquare(),
                Units.N);
        // Where the design says that the force alternates, it is taken at its word.
        double reverse = settled ? force.peak() : force.reverse();
        // A load of one size that wanders in the housing varies too.
        return new Load(
                force.peak(),
                Math.min(force.least(), Math.nextDown(force.peak())),
                OptionalDouble.of(force.rootMeanSquare()),
                loading == Recording.Loading.ALTERNATING ? reverse : 0,
                source.location());
    }
}
