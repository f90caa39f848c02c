package org.rotula.catalog.internal.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.catalog.PartKind;
import org.rotula.catalog.internal.LoadedCatalog;
import org.rotula.model.text.Words;

/** One bearing has the same figures in every series that it is built into. */
final class BearingAudit {
    private static final String CODE = "catalog-bearing";
    private static final String BEARING = "bearing";
    private static final double TOLERANCE = 0.005;
    private static final List<String> SHARED = List.of(
            Columns.BORE,
            Columns.SPHERE_DIAMETER,
            Columns.BALL_FACE_DIAMETER,
            Columns.INNER_WIDTH,
            Columns.OUTER_DIAMETER,
            Columns.OUTER_WIDTH,
            Columns.DYNAMIC_RATING,
            Columns.TILT_ANGLE,
            Columns.SLIDING_PAIR);

    private BearingAudit() {}

    static void check(LoadedCatalog catalog, Consumer<Finding> findings) {
        Map<List<Object>, List<CatalogPart>> alike = new LinkedHashMap<>();
        for (CatalogPart part : catalog.parts()) {
            Optional<String> named = part.text(BEARING);
            if (named.isPresent()) {
                checkNamed(part, named.get(), catalog, findings);
            } else if (Cells.mm(part, Columns.SPHERE_DIAMETER) * Cells.ringWidth(part) > 0
                    && Cells.si(part, Columns.DYNAMIC_RATING) > 0) {
                alike.computeIfAbsent(build(part), key -> new ArrayList<>()).add(part);
            }
        }
        alike.values().forEach(parts -> checkAlike(parts, findings));
    }

    private static void checkNamed(CatalogPart part, String name, LoadedCatalog catalog, Consumer<Finding> findings) {
        Optional<CatalogPart> bearing = catalog.find(name);
        if (bearing.isEmpty()) {
            String reason =
                    "The catalog has no part " + Words.quote(name) + "." + Words.didYouMean(catalog.nearest(name));
            findings.accept(new Finding(part, CODE, BEARING, reason));
            return;
        }
        for (String column : SHARED) {
            if (differ(part, bearing.get(), column)) {
                String reason = Cells.shown(part, column) + ", but its bearing " + bearing.get() + " has "
                        + Cells.shown(bearing.get(), column) + ".";
                findings.accept(new Finding(part, CODE, column, reason));
            }
        }
    }

    /** Where no bearing is named, the rating that most parts of one build have stands; in a tie, the lower. */
    private static void checkAlike(List<CatalogPart> parts, Consumer<Finding> findings) {
        String column = Columns.DYNAMIC_RATING;
        Map<Double, List<CatalogPart>> byRating = parts.stream()
                .collect(Collectors.groupingBy(part -> Cells.si(part, column), TreeMap::new, Collectors.toList()));
        CatalogPart usual = Collections.max(byRating.values(), Comparator.comparingInt(List::size))
                .get(0);
        for (CatalogPart part : parts) {
            if (differ(part, usual, column)) {
                String reason = Cells.shown(part, column) + ", but " + usual + " has " + Cells.shown(usual, column)
                        + " with the same sphere, widths and sliding pair.";
                findings.accept(new Finding(part, CODE, column, reason));
            }
        }
    }

    private static List<Object> build(CatalogPart part) {
        return List.of(
                part.method(),
                part.kind() == PartKind.ROD_END ? PartKind.SPHERICAL_BEARING : part.kind(),
                part.text(Columns.SLIDING_PAIR),
                part.is(Columns.STAINLESS, "yes"),
                part.is(Columns.SEALED, "yes"),
                Cells.mm(part, Columns.SPHERE_DIAMETER),
                Cells.mm(part, Columns.INNER_WIDTH),
                Cells.ringWidth(part));
    }

    private static boolean differ(CatalogPart one, CatalogPart other, String column) {
        if (one.text(column).isPresent() && other.text(column).isPresent()) {
            return !one.text(column).equals(other.text(column));
        }
        return Math.abs(Cells.si(one, column) - Cells.si(other, column)) > TOLERANCE * Cells.si(other, column);
    }
}
