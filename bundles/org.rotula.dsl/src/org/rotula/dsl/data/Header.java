package org.rotula.dsl.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.rotula.model.text.Words;
import org.rotula.table.Cell;
import org.rotula.table.Heading;
import org.rotula.table.Table;
import org.rotula.table.TableFault;
import org.rotula.table.TableRow;

/**
 * The headings of a table, found below any titles.
 *
 * @param line of the headings, or of the first row where there are none
 * @param firstLine no row above it is data, and every row from it on is
 */
record Header(List<Heading> headings, int line, int firstLine) {
    private static final int MOST_ROWS_ABOVE = 200;

    /** The header is the row without values that looks most like one, above the first row that has nothing but values. */
    static Header find(Table table, Set<Role> roles) {
        List<TableRow> rows = table.head(MOST_ROWS_ABOVE);
        if (rows.isEmpty()) {
            throw TableFault.faulty(0, "The file is empty.");
        }
        int best = -1;
        int bestScore = 0;
        for (int i = 0; i < rows.size() && !isData(rows, i); i++) {
            if (best >= 0 && i == lastOfHeader(rows, best) + 1 && fills(rows.get(i), rows.get(best))) {
                break;
            }
            int score = score(rows, i, roles);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        if (best < 0) {
            TableRow first = rows.get(0);
            return new Header(Collections.nCopies(first.width(), Heading.of("")), first.line(), first.line());
        }
        TableRow names = rows.get(best);
        TableRow last = rows.get(lastOfHeader(rows, best));
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < Math.max(names.width(), last.width()); i++) {
            Heading heading = Heading.of(names.cell(i).text());
            headings.add(last == names ? heading : heading.above(last, i));
        }
        return new Header(headings, names.line(), last.line() + 1);
    }

    /** The name of a column in a message. */
    String label(int column) {
        String name = headings.get(column).name();
        return name.isEmpty() ? "number " + (column + 1) : Words.quote(name);
    }

    /** A lone date or number above a wider table is a title. */
    private static boolean isData(List<TableRow> rows, int index) {
        List<Cell> cells = rows.get(index).filled();
        return cells.stream().allMatch(CellReader::looksLikeValue)
                && (cells.size() > 1 || rows.get(rows.size() - 1).filled().size() == 1);
    }

    /** Whether a row is as wide as a header and has several values, beside a name or a remark. */
    private static boolean fills(TableRow row, TableRow names) {
        return row.width() == names.width()
                && row.cells().stream().filter(CellReader::looksLikeValue).count() > 1;
    }

    private static int score(List<TableRow> rows, int index, Set<Role> roles) {
        List<Cell> cells = rows.get(index).filled();
        List<Heading> headings =
                cells.stream().map(cell -> Heading.of(cell.text())).toList();
        boolean onlyUnits = cells.stream()
                .allMatch(cell -> Heading.unit(cell.text()).isPresent()
                        || Heading.of(cell.text()).name().isEmpty());
        if (cells.stream().anyMatch(CellReader::looksLikeValue) || index > 0 && onlyUnits) {
            return 0;
        }
        long named = headings.stream()
                .filter(each -> Role.of(each, roles).isPresent())
                .count();
        long measured =
                headings.stream().filter(each -> each.unit().isPresent()).count();
        int below = lastOfHeader(rows, index) + 1;
        boolean onValues =
                below < rows.size() && rows.get(below).cells().stream().anyMatch(CellReader::looksLikeValue);
        return (int) (cells.size() + 2 * (named + measured) + (onValues ? 2 : 0));
    }

    private static int lastOfHeader(List<TableRow> rows, int names) {
        boolean units = names + 1 < rows.size()
                && Heading.isUnitRow(rows.get(names + 1))
                && rows.get(names + 1).width() <= rows.get(names).width();
        return units ? names + 1 : names;
    }
}
