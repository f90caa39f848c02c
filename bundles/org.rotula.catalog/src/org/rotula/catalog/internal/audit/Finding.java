package org.rotula.catalog.internal.audit;

import org.rotula.catalog.CatalogPart;
import org.rotula.model.problems.Problem;

/**
 * A cell that is not plausible.
 *
 * @param reason the value, what speaks against it, in sentences
 */
public record Finding(CatalogPart part, String code, String column, String reason) {
    /** The cell, with a number in the unit of its column; empty where the cell is. */
    public String value() {
        return Cells.plain(part, column);
    }

    /** As an error on the part's row. */
    public Problem problem() {
        String origin = part.companyCells().stream()
                .filter(cell -> cell.column().equals(column))
                .map(cell -> " The value is from " + cell.origin() + ".")
                .findFirst()
                .orElse("");
        return Problem.error(part.location(), code, part.designation() + ", " + column + ": " + reason + origin);
    }
}
