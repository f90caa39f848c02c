package org.rotula.dsl.data;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rotula.model.text.DimensionNames;
import org.rotula.model.text.Numbers;
import org.rotula.model.units.Dimension;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;
import org.rotula.table.Cell;
import org.rotula.table.DecimalMark;
import org.rotula.table.Heading;
import org.rotula.table.Numeral;
import org.rotula.table.TableFault;

/** Turns the cells of one table into values in SI. Whatever is not a sound value is a fault. */
final class CellReader {
    private static final double LARGEST = 1e15;
    private static final double DAY = 86_400;
    private static final int LONGEST = 100;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?\\d)\\h*([^\\d\\h.,].*)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d):([0-5]\\d(?:[.,]\\d+)?)");
    private static final Pattern VALUE =
            Pattern.compile("(?i)[-+±−]?(?:[.,]?\\d[-+:./,\\d\\hte]*|nan|inf(?:inity)?)|#\\S+[!?]|#n/a");

    private final DecimalMark mark;
    private final Consumer<Predicate<Cell>> allCells;
    private boolean searched;

    /** {@code allCells} goes through the cells that are read, for as long as its visitor returns true. */
    CellReader(DecimalMark mark, Consumer<Predicate<Cell>> allCells) {
        this.mark = mark;
        this.allCells = allCells;
    }

    /** Whether a cell is meant as a value, sound or not, and so is no heading. */
    static boolean looksLikeValue(Cell cell) {
        return cell.kind() != Cell.Kind.TEXT
                || VALUE.matcher(cell.text()).matches()
                || withUnit(cell).isPresent();
    }

    /** A cell may bring its own unit. */
    double si(Cell cell, DataColumn column, int line) {
        Optional<Numeral> numeral = Numeral.of(cell);
        if (numeral.isPresent()) {
            Unit unit = column.unit()
                    .orElseThrow(() -> TableFault.ambiguous(
                            line,
                            "The column " + column.label() + " has no unit. Put it in the heading, or state it, as in: "
                                    + column.statementWithUnit()));
            return si(numeral.get(), unit, cell, column, line);
        }
        Optional<Measured> measured =
                withUnit(cell).filter(found -> column.role().takes(found.unit));
        if (measured.isPresent()) {
            return si(measured.get().numeral, measured.get().unit, cell, column, line);
        }
        OptionalDouble time = column.role() == Role.TIME ? time(cell) : OptionalDouble.empty();
        return time.orElseThrow(() -> notAValue(cell, column, line));
    }

    private double si(Numeral numeral, Unit unit, Cell cell, DataColumn column, int line) {
        mark.see(numeral);
        if (numeral.ambiguous() && !mark.isKnown() && !searched) {
            searched = true;
            allCells.accept(other -> {
                Numeral.of(other)
                        .or(() -> withUnit(other).map(Measured::numeral))
                        .ifPresent(mark::see);
                return !mark.isKnown();
            });
        }
        if (mark.isMixed()) {
            throw TableFault.faulty(
                    line,
                    at(cell, column)
                            + " does not go with the decimal mark of the other numbers, or of 'decimals'. Use one mark throughout.");
        }
        double value = mark.value(numeral)
                .orElseThrow(() -> TableFault.ambiguous(
                        line,
                        at(cell, column) + " can be " + Numbers.format(numeral.value()) + " or "
                                + Numbers.format(1000 * numeral.value())
                                + ". State the file's decimal mark with 'decimals comma' or 'decimals point'."));
        double si = unit.toSi(value) / (unit.dimension().equals(Dimension.ANGULAR_SPEED) ? 2 * Math.PI : 1);
        if (Math.abs(si) > LARGEST) {
            throw TableFault.faulty(line, at(cell, column) + " is too large to be measured. Did the sensor overload?");
        }
        if (column.role() == Role.TEMPERATURE && si <= 0) {
            throw TableFault.faulty(line, at(cell, column) + " is not above absolute zero.");
        }
        return si;
    }

    private record Measured(Numeral numeral, Unit unit) {}

    private static Optional<Measured> withUnit(Cell cell) {
        if (cell.kind() == Cell.Kind.PERCENT) {
            return Numeral.of(new Cell(cell.text(), Cell.Kind.NUMBER))
                    .map(numeral -> new Measured(numeral, Units.PERCENT));
        }
        Matcher parts = WITH_UNIT.matcher(cell.text());
        if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        return Heading.unit(parts.group(2))
                .flatMap(unit -> Numeral.of(Cell.of(parts.group(1))).map(numeral -> new Measured(numeral, unit)));
    }

    /** The seconds of a spreadsheet's date, of h:mm:ss, or of a date and time by ISO 8601. */
    private static OptionalDouble time(Cell cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            double seconds = DAY * Double.parseDouble(cell.text());
            return Math.abs(seconds) < LARGEST ? OptionalDouble.of(seconds) : OptionalDouble.empty();
        }
        Matcher clock = CLOCK.matcher(cell.text().replace(',', '.'));
        if (clock.matches()) {
            return OptionalDouble.of(3600.0 * Integer.parseInt(clock.group(1))
                    + 60 * Integer.parseInt(clock.group(2))
                    + Double.parseDouble(clock.group(3)));
        }
        try {
            LocalDateTime time = LocalDateTime.parse(
                    cell.text().replace(' ', 'T').replace(',', '.').replaceFirst("Z$", ""));
            Duration since = Duration.between(LocalDateTime.of(2000, 1, 1, 0, 0), time);
            return OptionalDouble.of(since.getSeconds() + 1e-9 * since.getNano());
        } catch (DateTimeParseException notATime) {
            return OptionalDouble.empty();
        }
    }

    private static TableFault notAValue(Cell cell, DataColumn column, int line) {
        String subject = "The column " + column.label();
        if (cell.isEmpty()) {
            return TableFault.faulty(line, subject + " has no value here. Fill in the cell, or delete the row.");
        }
        String advice = "Mend the cell, or delete the row.";
        if (cell.kind() == Cell.Kind.BROKEN) {
            advice = "Mend or recalculate it in a spreadsheet program, and save the workbook.";
        } else if (cell.text().matches("[-+.,\\d]+ +[-+.,\\d][-+.,\\d eE]*")) {
            advice = "Spaces do not separate cells: export with tabs, semicolons or commas.";
        }
        return TableFault.faulty(
                line,
                subject + " has " + cell.shown() + " in place of "
                        + (column.role() == Role.SHARE
                                ? "a share"
                                : DimensionNames.name(column.role().dimension())) + ". " + advice);
    }

    private static String at(Cell cell, DataColumn column) {
        return cell.shown() + " in the column " + column.label();
    }
}
