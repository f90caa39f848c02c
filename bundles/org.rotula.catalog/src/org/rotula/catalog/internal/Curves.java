package org.rotula.catalog.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.catalog.FactorCurve;
import org.rotula.model.catalog.Curve;
import org.rotula.model.problems.Location;

/** Matches the curves of a catalog with its parts. */
public final class Curves {
    private Curves() {}

    /**
     * Those that hold for a part, the one to prefer first. Naming the series counts most, then the sliding pair, then the
     * condition. Of equals the later wins, which is that of the catalog nearer to the design.
     */
    public static List<FactorCurve> of(CatalogPart part, List<Curve> all) {
        if (all.isEmpty()) {
            return List.of();
        }
        List<Curve> matching = new ArrayList<>(
                all.stream().filter(curve -> holdsFor(curve, part)).toList());
        Collections.reverse(matching);
        return matching.stream()
                .sorted(Comparator.comparing((Curve curve) -> curve.getSeries().isEmpty())
                        .thenComparing(curve -> curve.getSlidingPair().isEmpty())
                        .thenComparing(curve -> curve.getCondition().isEmpty()))
                .map(Curves::plain)
                .toList();
    }

    static boolean holdsFor(Curve curve, CatalogPart part) {
        return (curve.getSeries().isEmpty()
                        || Designations.key(curve.getSeries()).equals(Designations.key(part.series())))
                && (curve.getSlidingPair().isEmpty()
                        || curve.getSlidingPair()
                                .equalsIgnoreCase(
                                        part.text(Columns.SLIDING_PAIR).orElse("")));
    }

    static FactorCurve plain(Curve curve) {
        return new FactorCurve(
                curve.getFactor(),
                curve.getCondition(),
                curve.isConstant() ? Optional.empty() : CsvTable.unit(curve.getUnit()),
                curve.getPoints().stream()
                        .map(point -> new FactorCurve.Point(point.getAt(), point.getValue(), point.getLine()))
                        .toList(),
                curve.getSource(),
                Location.atLine(curve.getFile(), curve.getLine()));
    }
}
