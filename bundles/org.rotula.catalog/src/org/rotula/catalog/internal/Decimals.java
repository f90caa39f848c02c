package org.rotula.catalog.internal;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rotula.model.text.Words;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma. A number such as 1,500 can mean two things, so
 * it is read only where the table's other numbers show that its mark is the decimal one.
 */
final class Decimals {
    private static final int LONGEST = 100;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([\\h'’.,])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

    private boolean seenPoint;
    private boolean seenComma;
    private final boolean commaSeparated;

    /** For the given columns of a table. */
    Decimals(CsvTable table, Collection<String> columns) {
        commaSeparated = table.separator() == ',';
        for (CsvTable.Line line : table.rows()) {
            for (String column : columns) {
                String cell = line.cell(column);
                if (cell.contains(",") || !seenPoint && cell.contains(".")) {
                    String digits = unmistakable(cell).orElse("");
                    seenPoint |= digits.contains(".");
                    seenComma |= digits.contains(",");
                }
            }
        }
    }

    /** The number in a cell that is not empty. Where there is none, a sentence is added to the faults. */
    OptionalDouble read(String column, String cell, List<String> faults) {
        Optional<String> digits = unmistakable(cell);
        String signed = cell.replace('\u2212', '-');
        if (digits.isEmpty() && AMBIGUOUS.matcher(signed).matches()) {
            boolean decimal =
                    cell.contains(",") ? seenComma && !seenPoint : !seenComma && (seenPoint || commaSeparated);
            if (!decimal) {
                faults.add(Words.quote(cell) + " in the column '" + column + "' can be read in two ways. Write "
                        + cell.replaceAll("[.,]", "") + " for the large number, or " + cell + "0 for the small one.");
                return OptionalDouble.empty();
            }
            digits = Optional.of(signed);
        }
        if (digits.isEmpty()) {
            faults.add(Words.quote(cell) + " in the column '" + column + "' is not a number."
                    + " Write it without its unit, or leave the cell empty.");
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Double.parseDouble(digits.get().replace(',', '.')));
    }

    /** The number without its separators of thousands, where it can mean one thing only. */
    private static Optional<String> unmistakable(String cell) {
        String signed = cell.replace('\u2212', '-');
        if (signed.length() >= LONGEST || AMBIGUOUS.matcher(signed).matches()) {
            return Optional.empty();
        }
        if (PLAIN.matcher(signed).matches()) {
            return Optional.of(signed);
        }
        Matcher grouped = GROUPED.matcher(signed);
        return grouped.matches() ? Optional.of(signed.replace(grouped.group(1), "")) : Optional.empty();
    }
}
