package org.rotula.catalog.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;

/** The parts of one series that have a bore, from the smallest to the largest. */
record Series(String name, List<CatalogPart> parts) {
    static List<Series> of(List<CatalogPart> parts) {
        Map<String, List<CatalogPart>> grouped = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> bore(part) > 0)
                .sorted(Comparator.comparingDouble(Series::bore))
                .forEach(part -> grouped.computeIfAbsent(part.series(), name -> new ArrayList<>())
                        .add(part));
        return grouped.entrySet().stream()
                .map(entry -> new Series(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** In mm, without the noise of a conversion, so that equal sizes are equal. */
    static double bore(CatalogPart part) {
        return Math.rint(Cells.mm(part, Columns.BORE) * 1000) / 1000;
    }

    /** Those for which the measure is known. */
    List<CatalogPart> with(ToDoubleFunction<CatalogPart> measure) {
        return parts.stream()
                .filter(part -> Double.isFinite(measure.applyAsDouble(part)))
                .toList();
    }

    /** The parts that break a habit which more than half of the given ones keep. */
    static List<CatalogPart> exceptions(List<CatalogPart> parts, Predicate<CatalogPart> habit) {
        List<CatalogPart> exceptions = parts.stream().filter(habit.negate()).toList();
        return 2 * exceptions.size() < parts.size() ? exceptions : List.of();
    }
}
