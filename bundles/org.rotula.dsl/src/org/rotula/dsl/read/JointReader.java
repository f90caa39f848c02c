package org.rotula.dsl.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.rotula.analysis.input.JointDuty;
import org.rotula.analysis.input.Load;
import org.rotula.analysis.input.Loads;
import org.rotula.analysis.input.Motion;
import org.rotula.analysis.input.OperatingCase;
import org.rotula.analysis.input.Options;
import org.rotula.analysis.input.Stated;
import org.rotula.analysis.input.TemperatureRange;
import org.rotula.analysis.input.Tilt;
import org.rotula.dsl.scoping.NameTable;
import org.rotula.dsl.source.Blocks;
import org.rotula.dsl.source.Faults;
import org.rotula.dsl.source.InputFault;
import org.rotula.dsl.source.SourceFile;
import org.rotula.model.mechanism.Case;
import org.rotula.model.mechanism.Declaration;
import org.rotula.model.mechanism.Joint;
import org.rotula.model.mechanism.LoadCase;
import org.rotula.model.mechanism.Relubrication;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Words;
import org.rotula.model.units.Dimension;

/** Reads the duty of a joint whose loads and motion the user states. */
final class JointReader {
    private record Share(Declaration owner, String name, double share, Layer layer, Options options) {}

    private final Reading reading;
    private final Joint joint;
    private final Faults faults;
    private final OptionsReader options;

    JointReader(Reading reading, Joint joint, Faults faults) {
        this.reading = reading;
        this.joint = joint;
        this.faults = faults;
        this.options = new OptionsReader(reading);
    }

    /** The temperature is the one that holds where a case gives none. */
    JointDuty read(TemperatureRange temperature) {
        Layer own = Layer.read(joint, SourceFile::locate, reading, faults);
        Optional<Stated<Double>> relubrication = Blocks.first(joint, Relubrication.class)
                .flatMap(statement -> faults.attempt(() -> new Stated<>(
                        reading.values().positive(statement.getInterval(), Dimension.TIME, "'relubricate every'"),
                        SourceFile.locate(statement))));
        double runningShare = options.runningShare(joint, faults);

        List<Case> cases = Blocks.all(joint, Case.class);
        List<Share> shares = new ArrayList<>();
        cases.forEach(each -> faults.attempt(() -> share(each, own)).ifPresent(shares::add));
        if (cases.isEmpty()) {
            shares.add(new Share(joint, "", 1, own, Options.NONE));
        }
        faults.throwIfAny();

        double sum = shares.stream().mapToDouble(Share::share).sum();
        StatementReader.requireWhole(sum, cases.isEmpty() ? joint : cases.get(0), "cases");
        List<OperatingCase> complete = new ArrayList<>();
        shares.forEach(
                each -> faults.attempt(() -> complete(each, sum, temperature)).ifPresent(complete::add));
        faults.throwIfAny();
        return new JointDuty(complete, relubrication, runningShare);
    }

    private Share share(Case statement, Layer outer) {
        Layer layer = Layer.read(statement, SourceFile::locate, reading, faults);
        Options given = options.read(statement, SourceFile::locate, faults);
        Optional<LoadCase> named = NameTable.find(statement, LoadCase.class, statement.getName());
        if (named.isPresent()) {
            LoadCase loadCase = named.get();
            faults.addAll(SourceFile.damageAround(loadCase));
            if (!SourceFile.isParsed(loadCase)) {
                throw new InputFault(SourceFile.damageAround(loadCase));
            }
            // A finding cannot be marked in another file, so it stands on the case that takes the load from there.
            Function<EObject, Location> places = loadCase.eResource() == joint.eResource()
                    ? SourceFile::locate
                    : foreign -> SourceFile.locate(statement);
            layer = layer.within(Layer.read(loadCase, places, reading, faults));
            given = given.within(options.read(loadCase, places, faults));
        } else if (!statement.isBraced()) {
            faults.add(
                    statement,
                    "unknown-name",
                    "There is no load case named " + Words.quote(statement.getName()) + "."
                            + NameTable.didYouMean(statement, LoadCase.class, statement.getName()));
        }
        double share = reading.values().share(statement.getShare(), "'case'");
        return new Share(statement, statement.getName(), share, layer.within(outer), given);
    }

    private static OperatingCase complete(Share share, double sum, TemperatureRange temperature) {
        Layer layer = share.layer();
        Load stated = layer.radial()
                .or(layer::axial)
                .orElseThrow(() -> new InputFault(
                        share.owner(),
                        "missing-statement",
                        Words.quote(share.owner().getName()) + " has no load. Add one, as in: radial 2 kN"));
        Load none = Load.constant(0, stated.location());
        Motion motion = motion(layer, SourceFile.locate(share.owner()));
        return new OperatingCase(
                share.name(),
                share.share() / sum,
                new Loads(
                        layer.radial().orElse(none),
                        layer.axial().orElse(none),
                        layer.loadFrequency().orElse(motion.frequency())),
                motion,
                layer.tilting().map(Layer.Tilting::tilt),
                layer.temperature().orElse(temperature),
                share.options(),
                List.of());
    }

    private static Motion motion(Layer layer, Location owner) {
        Optional<Double> tiltRate = layer.tilting().flatMap(Layer.Tilting::rate);
        Optional<Tilt> tilt = layer.tilting().map(Layer.Tilting::tilt);
        if (tiltRate.isPresent() && tilt.orElseThrow().travel() == 0) {
            throw fault(
                    tilt.get().location(),
                    "invalid-value",
                    "A tilt of one angle does not move, so it has no rate."
                            + " Give a tilting motion its two ends, as in: tilt -3° .. 5° at 6 /min");
        }
        Optional<Layer.Turning> turning = layer.turning()
                .or(() -> tilt.filter(found -> found.travel() > 0)
                        .map(found -> new Layer.Turning(Motion.Kind.TILT, 0, tiltRate, found.location())));
        if (turning.isEmpty()) {
            return Motion.none(owner);
        }
        Location location = turning.get().location();
        double rate = turning.get()
                .rate()
                .or(() -> tiltRate)
                .or(layer::loadFrequency)
                .orElseThrow(() -> fault(
                        location, "missing-statement", "This motion has no frequency. Add one, as in: at 60 /min"));
        if (tiltRate.isPresent() && Math.abs(tiltRate.get() / rate - 1) > 1e-9) {
            throw fault(
                    tilt.orElseThrow().location(),
                    "invalid-value",
                    "The methods take a tilting motion at the rate"
                            + " of the swing or rotation. Give both the higher of the two rates.");
        }
        return new Motion(turning.get().kind(), turning.get().swing(), rate, rate, location);
    }

    private static InputFault fault(Location location, String code, String message) {
        return new InputFault(List.of(Problem.error(location, code, message)));
    }
}
