package org.rotula.catalog.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotula.catalog.internal.CsvTable.Column;
import org.rotula.catalog.internal.CsvTable.Line;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Words;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;
import org.rotula.table.Cell;
import org.rotula.table.Heading;
import org.rotula.table.Table;
import org.rotula.table.TableFault;
import org.rotula.table.TableFiles;
import org.rotula.table.TableRow;

/** Finds the header of one of a catalog's tables, and puts the cells below it under their names. */
final class TableLoader {
    private static final int MOST_TITLE_ROWS = 20;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CHARACTERS = 16_000_000;

    private final Path path;
    private final List<String> required;
    private final Consumer<Problem> problems;
    private final Map<String, String> known = new HashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final List<Line> rows = new ArrayList<>();
    private int headerLine;
    private int count;
    private long characters;

    TableLoader(Path path, List<String> required, List<String> optional, Consumer<Problem> problems) {
        this.path = path;
        this.required = required;
        this.problems = problems;
        Stream.concat(required.stream(), optional.stream()).forEach(name -> known.put(Heading.spelling(name), name));
    }

    CsvTable load() {
        boolean commaSeparated = false;
        try {
            Table table = choose(TableFiles.open(path, Optional.empty(), () -> false));
            commaSeparated = table.isCommaSeparated();
            int lastOfHeader = readHeader(table.head(MOST_TITLE_ROWS + 2));
            table.scan(row -> {
                if (row.line() > lastOfHeader) {
                    count(row);
                    take(row, table.sheet().isEmpty());
                }
                return true;
            });
        } catch (TableFault fault) {
            fault(Math.max(1, fault.line()), fault.getMessage());
        }
        return new CsvTable(path.toString(), commaSeparated, headerLine, List.copyOf(columns), List.copyOf(rows));
    }

    /** Beside the table, a workbook may have sheets of notes. */
    private Table choose(List<Table> sheets) {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        List<Table> tables = sheets.stream()
                .filter(sheet -> sheet.head(MOST_TITLE_ROWS + 1).stream().anyMatch(this::isHeader))
                .toList();
        if (tables.size() > 1) {
            throw TableFault.ambiguous(
                    1,
                    "The sheets " + Words.quote(tables.get(0).sheet().orElseThrow()) + " and "
                            + Words.quote(tables.get(1).sheet().orElseThrow())
                            + " both hold a table. Give each a workbook of its own.");
        }
        return tables.isEmpty() ? sheets.get(0) : tables.get(0);
    }

    /** A lone word is more likely a title than the header of a table with one column. */
    private boolean isHeader(TableRow row) {
        List<String> names = row.filled().stream()
                .map(cell ->
                        known.getOrDefault(Heading.spelling(heading(cell.text()).name()), ""))
                .toList();
        return names.size() > 1 && names.containsAll(required);
    }

    /** Gives the last line of the header, which may be a row of units. */
    private int readHeader(List<TableRow> head) {
        if (head.isEmpty()) {
            throw TableFault.faulty(1, "The file is empty.");
        }
        TableRow names = head.stream().filter(this::isHeader).findFirst().orElse(head.get(0));
        headerLine = names.line();
        List<Heading> headings =
                names.cells().stream().map(cell -> heading(cell.text())).toList();
        Optional<TableRow> units = head.stream()
                .filter(row -> row.line() > headerLine)
                .findFirst()
                .filter(row -> isUnitRow(row, headings));
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < headings.size(); i++) {
            Column column = column(units.isPresent() ? headings.get(i).above(units.get(), i) : headings.get(i));
            if (!column.name().isEmpty() && !seen.add(column.name())) {
                throw TableFault.faulty(headerLine, "The column " + Words.quote(column.name()) + " stands twice.");
            }
            columns.add(column);
        }
        List<String> missing =
                required.stream().filter(name -> !seen.contains(name)).toList();
        if (!missing.isEmpty()) {
            throw TableFault.faulty(
                    headerLine,
                    "The first row has to name the columns, and it lacks " + String.join(", ", missing) + ".");
        }
        return units.orElse(names).line();
    }

    /** Unlike a row of data, it leaves the required columns empty. */
    private boolean isUnitRow(TableRow row, List<Heading> headings) {
        return !required.isEmpty()
                && Heading.isUnitRow(row)
                && IntStream.range(0, headings.size())
                        .filter(i -> required.contains(name(headings.get(i))))
                        .allMatch(
                                i -> row.cell(i).isEmpty() || row.cell(i).text().equals("-"));
    }

    /** Square brackets make any column one of numbers. The other ways to write a unit hold for the common columns. */
    private Heading heading(String text) {
        Heading heading = Heading.of(text);
        return text.endsWith("]") || CommonColumns.unit(name(heading)).isPresent() ? heading : new Heading(text, "");
    }

    private String name(Heading heading) {
        return known.getOrDefault(Heading.spelling(heading.name()), heading.name());
    }

    private Column column(Heading heading) {
        // Units keep their letter case here, but may be written out, as in 'degrees'.
        Optional<Unit> unit = CsvTable.unit(heading.symbol())
                .or(() -> heading.unit()
                        .map(Unit::symbol)
                        .filter(usual -> !usual.equalsIgnoreCase(heading.symbol()))
                        .flatMap(Unit::find));
        if (unit.isEmpty() && !heading.symbol().isEmpty()) {
            throw TableFault.faulty(
                    headerLine,
                    "The column " + Words.quote(name(heading)) + " has the unknown unit "
                            + Words.quote(heading.symbol()) + "." + Words.didYouMean(heading.symbol(), Unit.symbols()));
        }
        return new Column(name(heading), unit);
    }

    private void count(TableRow row) {
        for (Cell cell : row.cells()) {
            characters += cell.text().length() + 1;
        }
        if (++count > MOST_ROWS || characters > MOST_CHARACTERS) {
            throw new TableFault(
                    TableFault.Kind.TOO_LARGE,
                    row.line(),
                    "The table has more than the limit of 100 000 rows or 16 million characters. Split it.");
        }
    }

    private void take(TableRow row, boolean text) {
        if (text && row.cells().size() != columns.size()) {
            fault(
                    row.line(),
                    "The row has " + row.cells().size() + " cells, but the header has " + columns.size()
                            + ". A cell that holds a comma needs quotes.");
            return;
        }
        Map<String, Cell> named = new HashMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            Cell cell = row.cell(i);
            if (cell.isEmpty()) {
                continue;
            }
            if (i >= columns.size() || columns.get(i).name().isEmpty()) {
                fault(row.line(), cell.shown() + " stands in a column that has no name.");
                return;
            }
            Column column = columns.get(i);
            if (cell.kind() == Cell.Kind.BROKEN
                    || cell.kind() == Cell.Kind.DATE && column.unit().isPresent()) {
                fault(
                        row.line(),
                        "The column " + Words.quote(column.name()) + " has " + cell.shown() + ". Mend the cell.");
                return;
            }
            named.put(
                    column.name(),
                    cell.asShown(column.unit().filter(Units.PERCENT::equals).isPresent()));
        }
        rows.add(new Line(Location.atLine(path.toString(), row.line()), named));
    }

    private void fault(int line, String message) {
        problems.accept(Problem.error(Location.atLine(path.toString(), line), CsvTable.CODE, message));
    }
}
