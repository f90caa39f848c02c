package org.rotula.dsl.data;

import java.util.Optional;
import java.util.function.Function;
import org.rotula.analysis.input.Load;
import org.rotula.analysis.input.Loads;
import org.rotula.analysis.input.Motion;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.input.TemperatureRange;
import org.rotula.analysis.input.Tilt;
import org.rotula.dsl.read.Layer;
import org.rotula.dsl.read.Reading;
import org.rotula.dsl.read.Share;
import org.rotula.dsl.source.InputFault;
import org.rotula.model.problems.Problem;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;

/** Makes one case of a recording, and of the statements that supply what it lacks. */
final class RecordedCase {
    private final DataSource source;
    private final Recording recording;
    private final Derivation derivation = new Derivation();
    private final RecordedLoads loads;
    private final RecordedMotion motions;

    RecordedCase(DataSource source, Recording recording, Reading reading) {
        this.source = source;
        this.recording = recording;
        loads = new RecordedLoads(source, recording, derivation, reading);
        motions = new RecordedMotion(source, recording, derivation, reading.files());
    }

    OperatingCase of(Share share, Function<Share, OperatingCase> completion) {
        Layer stated = share.layer();
        derivation.step(
                "n,samples", "samples in " + source.written(), recording.columns(), recording.samples(), Unit.ONE);
        recording
                .duration()
                .ifPresent(time -> derivation.step("t,total", "duration of the recording", "", time, Unit.of("s")));
        Optional<Load> radial = loads.radial().or(stated::radial);
        Optional<Load> axial = loads.axial().or(stated::axial);
        Optional<Double> loadFrequency = loads.frequency();
        if (loadFrequency.isPresent()) {
            DataSource.setting(source.blocks(), "load frequency")
                    .filter(found -> !source.overrides(found))
                    .ifPresent(found -> {
                        throw new InputFault(
                                found,
                                "duplicate-statement",
                                source.written() + " already shows how often the load changes. Remove the statement.");
                    });
        }
        Optional<Layer.Turning> statedTurning =
                stated.turning().filter(found -> recording.turning().isEmpty());
        Optional<Motion> recorded = recording
                .turning()
                .flatMap(motions::turning)
                .or(() -> recording
                        .tilt()
                        .filter(found -> statedTurning.isEmpty())
                        .flatMap(motions::tilting));
        Layer layer = new Layer(
                radial,
                axial,
                recorded.map(found -> new Layer.Turning(
                                found.kind(), found.swing(), Optional.of(found.frequency()), found.location()))
                        .or(() -> statedTurning),
                stated.tilting().filter(found -> recording.tilt().isEmpty()),
                stated.loadFrequency().filter(found -> loadFrequency.isEmpty()),
                stated.regime(),
                stated.temperature());
        OperatingCase filled =
                completion.apply(new Share(share.owner(), share.name(), share.share(), layer, share.options()));
        Motion motion = recorded.orElse(filled.motion());
        if (!motion.moves() && recording.turning().isEmpty()) {
            motions.files()
                    .warn(Problem.warning(
                            source.location(),
                            "recording-static",
                            source.written()
                                    + " has no column for the angle, and no motion is stated, so the joint is checked as static."
                                    + " If it moves, name the column in 'columns', or add 'swing' or 'rotate'."));
        }
        Optional<Tilt> tilt =
                recording.tilt().map(found -> motions.tilt(found, motion)).or(filled::tilt);
        TemperatureRange temperature = recording
                .temperature()
                .map(found -> widen(found, filled.temperature()))
                .orElse(filled.temperature());
        return new OperatingCase(
                share.name(),
                share.share(),
                new Loads(
                        filled.loads().radial(),
                        filled.loads().axial(),
                        loadFrequency.orElse(filled.loads().frequency())),
                motion,
                tilt,
                temperature,
                share.options(),
                derivation.steps());
    }

    /** A rig seldom stands where the machine will, so a temperature that is stated further out still holds. */
    private TemperatureRange widen(Recording.Span recorded, TemperatureRange outer) {
        derivation.step("ϑ,least", "lowest recorded temperature", "", recorded.least(), Units.CELSIUS);
        derivation.step("ϑ,peak", "highest recorded temperature", "", recorded.greatest(), Units.CELSIUS);
        return outer.stated()
                ? new TemperatureRange(
                        Math.min(recorded.least(), outer.lowest()),
                        Math.max(recorded.greatest(), outer.highest()),
                        true,
                        source.location())
                : new TemperatureRange(recorded.least(), recorded.greatest(), true, source.location());
    }
}
