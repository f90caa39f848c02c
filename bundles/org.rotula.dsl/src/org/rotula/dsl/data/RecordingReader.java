package org.rotula.dsl.data;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rotula.model.text.Numbers;
import org.rotula.table.Table;
import org.rotula.table.TableFault;
import org.rotula.table.TableRow;

/** Streams a table of samples twice, and keeps only their sums and extremes. */
final class RecordingReader {
    private final DataTable table;
    private final Optional<Double> sampling;
    private final boolean hasRadial;
    private final ForceSignal radial = new ForceSignal();
    private final ForceSignal axial = new ForceSignal();
    private final AngleSignal angle = new AngleSignal();
    private final AngleSignal tilt = new AngleSignal();
    private final Extent temperature = new Extent();
    private long samples;
    private double start;
    private Sample last = new Sample(0, 0, 0);

    private RecordingReader(DataTable table, Optional<Double> sampling) {
        this.table = table;
        this.sampling = sampling;
        hasRadial = table.has(Role.RADIAL) || table.has(Role.X);
    }

    static Recording read(Table source, TableRequest request) {
        DataTable table = new DataTable(source, Role.OF_A_RECORDING, request);
        table.requirePair(Role.X, Role.Y, Role.RADIAL);
        if (Stream.of(Role.RADIAL, Role.X, Role.AXIAL, Role.ANGLE, Role.TILT).noneMatch(table::has)) {
            throw table.missing(Role.RADIAL, "");
        }
        return new RecordingReader(table, request.sampling()).read();
    }

    private Recording read() {
        table.scan(this::survey);
        double duration = last.time() - start;
        if (duration < 1e-9) {
            throw TableFault.faulty(
                    last.line(), "The recording ends at the time at which it starts. It needs two samples or more.");
        }
        double load =
                Math.max(hasRadial ? radial.rootMeanSquare() : 0, table.has(Role.AXIAL) ? axial.rootMeanSquare() : 0);
        radial.prepare(load);
        axial.prepare(load);
        angle.prepare();
        tilt.prepare();
        samples = 0;
        table.scan(this::follow);
        return new Recording(
                table.describe(),
                table.roles(),
                samples,
                where(table.has(Role.TIME) || sampling.isPresent(), () -> duration),
                where(hasRadial, radial::result),
                where(table.has(Role.AXIAL), axial::result),
                where(table.has(Role.ANGLE), angle::result),
                where(table.has(Role.TILT), tilt::result),
                where(
                        table.has(Role.TEMPERATURE),
                        () -> new Recording.Span(temperature.least(), temperature.greatest())));
    }

    private void survey(TableRow row) {
        Sample sample = sample(row);
        if (hasRadial) {
            radial.survey(sample, forceX(row), forceY(row));
        }
        if (table.has(Role.AXIAL)) {
            axial.survey(sample, table.value(row, Role.AXIAL), 0);
        }
        if (table.has(Role.ANGLE)) {
            angle.survey(sample, table.value(row, Role.ANGLE));
        }
        if (table.has(Role.TILT)) {
            tilt.survey(sample, table.value(row, Role.TILT));
        }
        if (table.has(Role.TEMPERATURE)) {
            temperature.add(sample.interval(), table.value(row, Role.TEMPERATURE));
        }
    }

    private void follow(TableRow row) {
        Sample sample = sample(row);
        if (hasRadial) {
            radial.follow(sample, forceX(row), forceY(row));
        }
        if (table.has(Role.AXIAL)) {
            axial.follow(sample, table.value(row, Role.AXIAL), 0);
        }
        if (table.has(Role.ANGLE)) {
            angle.follow(sample, table.value(row, Role.ANGLE));
        }
        if (table.has(Role.TILT)) {
            tilt.follow(sample, table.value(row, Role.TILT));
        }
    }

    private Sample sample(TableRow row) {
        double time = table.has(Role.TIME) ? table.value(row, Role.TIME) : samples / sampling.orElse(1.0);
        boolean first = samples++ == 0;
        if (first) {
            start = time;
        } else if (time < last.time()) {
            throw TableFault.faulty(
                    row.line(),
                    "The time runs backwards here, by " + Numbers.format(last.time() - time) + " s from line "
                            + last.line() + ". Sort the rows, or give each run a file and a case of its own.");
        }
        last = new Sample(row.line(), time, first ? 0 : time - last.time());
        return last;
    }

    private double forceX(TableRow row) {
        return table.value(row, table.has(Role.X) ? Role.X : Role.RADIAL);
    }

    private double forceY(TableRow row) {
        return table.has(Role.Y) ? table.value(row, Role.Y) : 0;
    }

    private static <T> Optional<T> where(boolean present, Supplier<T> value) {
        return present ? Optional.of(value.get()) : Optional.empty();
    }
}
