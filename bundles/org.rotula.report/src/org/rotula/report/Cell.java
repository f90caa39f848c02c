package org.rotula.report;

import java.util.Objects;
import java.util.Optional;
import org.rotula.analysis.result.Amount;
import org.rotula.report.scene.Ink;

/**
 * One cell of a table.
 *
 * @param text what is shown; a line break starts a new line
 * @param amount the number behind the text, which a workbook stores in its place
 * @param ink any but {@link Ink#TEXT} and {@link Ink#MUTED} also makes the text bold
 */
public record Cell(String text, Optional<Amount> amount, Ink ink) {
    /** Refuses null at once, so that the section which passes it is named. */
    public Cell {
        Objects.requireNonNull(text, "a cell has no text");
        Objects.requireNonNull(amount, "a cell's amount is null");
        Objects.requireNonNull(ink, "a cell has no ink");
    }

    /** Plain text. */
    public static Cell of(String text) {
        return of(text, Ink.TEXT);
    }

    /** Text in a colour. */
    public static Cell of(String text, Ink ink) {
        return new Cell(text, Optional.empty(), ink);
    }

    /** A number with its unit, shown to four significant digits. */
    public static Cell of(Amount amount) {
        return new Cell(amount.toString(), Optional.of(amount), Ink.TEXT);
    }
}
