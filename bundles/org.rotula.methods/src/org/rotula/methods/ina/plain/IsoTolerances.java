package org.rotula.methods.ina.plain;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The ISO 286 tolerance classes that the catalogue prints on pages 51 to 53. */
final class IsoTolerances {
    static final IsoTolerances HOLES = new IsoTolerances("holes.txt");
    static final IsoTolerances SHAFTS = new IsoTolerances("shafts.txt");

    /** The columns before the first class: the size that a row is over, and the size that it goes up to. */
    private static final int SIZE_COLUMNS = 2;

    private final List<String> heading;
    private final List<List<String>> rows;

    private IsoTolerances(String resource) {
        List<List<String>> lines = read(resource)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" +")))
                .toList();
        this.heading = lines.get(0);
        this.rows = lines.subList(1, lines.size());
    }

    /** The names of the classes, such as {@code m6}. */
    List<String> classes() {
        return heading.subList(SIZE_COLUMNS, heading.size());
    }

    /** The lower and upper deviation in µm at a size in mm, or nothing where the table has none. */
    Optional<Span> deviations(String toleranceClass, double size) {
        int column = heading.indexOf(toleranceClass);
        if (column < SIZE_COLUMNS) {
            return Optional.empty();
        }
        double settled = InaUnits.settled(size);
        return rows.stream()
                .filter(row -> settled > Double.parseDouble(row.get(0)) && settled <= Double.parseDouble(row.get(1)))
                .map(row -> row.get(column).split("/"))
                .filter(ends -> ends.length == 2)
                .map(ends -> new Span(Double.parseDouble(ends[1]), Double.parseDouble(ends[0])))
                .findFirst();
    }

    private static String read(String resource) {
        try (InputStream stream = Objects.requireNonNull(IsoTolerances.class.getResourceAsStream(resource), resource)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
