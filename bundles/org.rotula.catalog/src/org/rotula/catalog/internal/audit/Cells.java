package org.rotula.catalog.internal.audit;

import java.math.BigDecimal;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.model.text.Numbers;
import org.rotula.model.text.Words;
import org.rotula.model.units.Units;

/** Reads cells for the audit. An empty cell is NaN, so that no comparison with it holds and it raises no finding. */
final class Cells {
    private Cells() {}

    static double mm(CatalogPart part, String column) {
        return part.number(column, Units.MM).orElse(Double.NaN);
    }

    static double si(CatalogPart part, String column) {
        return part.unit(column).map(unit -> unit.toSi(own(part, column))).orElse(Double.NaN);
    }

    /** The width that carries the load: that of the outer ring, or else of the head. */
    static double ringWidth(CatalogPart part) {
        return part.number(Columns.OUTER_WIDTH, Units.MM).orElse(mm(part, Columns.HEAD_WIDTH));
    }

    /** Half of the last digit that is not zero, as a share of the value, and at most that of two digits. */
    static double rounding(CatalogPart part, String column) {
        BigDecimal value = Numbers.exact(own(part, column)).stripTrailingZeros();
        return Math.min(0.05, value.ulp().doubleValue() / 2 / Math.abs(value.doubleValue()));
    }

    /** As in the file. */
    static String plain(CatalogPart part, String column) {
        return part.unit(column).isPresent()
                ? Numbers.exact(own(part, column)).toPlainString()
                : part.text(column).orElse("");
    }

    /** As in the file, with its unit. */
    static String shown(CatalogPart part, String column) {
        String plain = plain(part, column);
        return part.unit(column).map(unit -> unit.after(plain)).orElseGet(() -> Words.quote(plain));
    }

    private static double own(CatalogPart part, String column) {
        return part.number(column, part.unit(column).orElseThrow()).orElseThrow();
    }
}
