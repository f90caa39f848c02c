package org.rotula.dsl.data;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotula.model.text.Words;
import org.rotula.table.Cell;
import org.rotula.table.DecimalMark;
import org.rotula.table.Table;
import org.rotula.table.TableFault;
import org.rotula.table.TableRow;

/** The table that a statement names, with a column for each role that it has. */
final class DataTable {
    private final Table table;
    private final Header header;
    private final Map<Role, DataColumn> columns;
    private final CellReader cells;

    DataTable(Table table, Set<Role> roles, TableRequest request) {
        this.table = table;
        header = Header.find(table, roles);
        columns = ColumnFinder.find(header, roles, request.columns());
        cells = new CellReader(new DecimalMark(request.decimalMark(), table.isCommaSeparated()), this::scanCells);
    }

    /** The sheet that the design names, or the only one. */
    static Table choose(List<Table> tables, Optional<String> sheet) {
        if (sheet.isEmpty() && tables.size() == 1) {
            return tables.get(0);
        }
        List<String> names =
                tables.stream().flatMap(each -> each.sheet().stream()).toList();
        if (names.isEmpty()) {
            throw TableFault.faulty(0, "A text file has no sheets. Remove 'sheet'.");
        }
        String choice = Words.either(names.stream().limit(20).map(Words::quote).toList());
        if (sheet.isEmpty()) {
            throw TableFault.ambiguous(
                    0,
                    "The table can be on the sheet " + choice + ". Choose one, as in: sheet \"" + names.get(0) + "\"");
        }
        return tables.stream()
                .filter(each -> each.sheet()
                        .orElseThrow()
                        .strip()
                        .equalsIgnoreCase(sheet.get().strip()))
                .findFirst()
                .orElseThrow(() -> TableFault.faulty(
                        0, "No sheet " + Words.quote(sheet.get()) + " is visible and filled. Choose " + choice + "."));
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    Set<Role> roles() {
        return Set.copyOf(columns.keySet());
    }

    DataColumn column(Role role) {
        return Objects.requireNonNull(columns.get(role));
    }

    /** Gives the visitor every row of data. */
    void scan(Consumer<TableRow> visitor) {
        int width = header.headings().size();
        boolean[] any = {false};
        table.scan(row -> {
            if (row.line() < header.firstLine()) {
                return true;
            }
            // In a text file, a cell too many has moved those before it out of their columns.
            if (row.width() > width && table.sheet().isEmpty()) {
                throw TableFault.faulty(
                        row.line(),
                        "The row has " + row.width() + " cells, but line " + header.line() + " has " + width
                                + ". Each column needs a heading, and decimal commas need semicolons or tabs between the cells.");
            }
            any[0] = true;
            visitor.accept(row);
            return true;
        });
        if (!any[0]) {
            throw headerFault("There are no values below the header.");
        }
    }

    /** The value that a row has for a role, in SI. */
    double value(TableRow row, Role role) {
        return value(row.cell(column(role).index()), column(role), row.line());
    }

    double value(Cell cell, DataColumn column, int line) {
        return cells.si(cell, column, line);
    }

    TableFault headerFault(String message) {
        return TableFault.faulty(header.line(), message);
    }

    /** For a role that the table has to have. */
    TableFault missing(Role role, String reason) {
        List<Integer> all = IntStream.range(0, header.headings().size()).boxed().toList();
        return TableFault.ambiguous(
                header.line(),
                "No column is known as '" + role.word + "'" + reason + ". The columns are "
                        + ColumnFinder.list(header, all) + ". Name it, as in: columns \"" + role.word + " = "
                        + all.size() + " [" + role.usualUnit + "]\"");
    }

    /** Refuses one of two columns that go together, and the two beside a column that says the same. */
    void requirePair(Role one, Role other, Role whole) {
        if (has(one) != has(other)) {
            throw missing(has(one) ? other : one, ", which goes with '" + (has(one) ? one : other).word + "'");
        }
        if (has(one) && has(whole)) {
            throw TableFault.ambiguous(
                    header.line(),
                    "The force is given twice: as '" + whole.word + "', and as '" + one.word + "' and '" + other.word
                            + "'. Leave one out, as in: columns \"" + whole.word + " = none\"");
        }
    }

    /** Which column was read as what, and which were not read, for the trace. */
    String describe() {
        List<Integer> unread = IntStream.range(0, header.headings().size())
                .filter(index -> columns.values().stream().noneMatch(column -> column.index() == index))
                .boxed()
                .toList();
        return table.sheet().map(name -> "sheet " + Words.quote(name) + ": ").orElse("")
                + columns.values().stream()
                        .sorted(Comparator.comparingInt(DataColumn::index))
                        .map(column -> column.role().word + " from " + column.label())
                        .collect(Collectors.joining(", "))
                + (unread.isEmpty() ? "" : "; not read: " + ColumnFinder.list(header, unread));
    }

    private void scanCells(Predicate<Cell> visitor) {
        table.scan(row -> row.line() < header.firstLine()
                || columns.values().stream()
                        .filter(column -> column.role() != Role.NAME)
                        .allMatch(column -> visitor.test(row.cell(column.index()))));
    }
}
