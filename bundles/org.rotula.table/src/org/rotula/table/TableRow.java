package org.rotula.table;

import java.util.List;

/**
 * A row in which at least one cell is filled.
 *
 * @param line of a text file, or the row's number in a workbook; counted from 1
 */
public record TableRow(int line, List<Cell> cells) {
    /** The cell in a column, counted from 0. It is empty where the row ends before it. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : Cell.EMPTY;
    }

    /** The number of cells up to the last that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The cells that are not empty. */
    public List<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
