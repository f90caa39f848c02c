package org.rotula.report.document;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotula.report.Cell;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Scene;

/** One piece of a chapter. */
public sealed interface Block {
    /** Level 1 is that directly below the chapter's title. */
    record Heading(int level, String text) implements Block {}

    /** Running text. */
    record Paragraph(String text) implements Block {}

    /** Text in a coloured frame. */
    record Notice(Ink ink, String text) implements Block {}

    /** Numbered lines of a file. */
    record Listing(int firstLine, List<String> lines) implements Block {}

    /** A drawing. */
    record Picture(Scene scene) implements Block {}

    /** Rows of cells, each as long as the row of heads. */
    record Table(List<String> heads, List<List<Cell>> rows) implements Block {
        /** A text of so many characters, such as a designation, is kept on one line. */
        public static final int SHORT = 14;

        /** Whether a cell is set in bold. */
        public static boolean isBold(Cell cell) {
            return cell.ink() != Ink.TEXT && cell.ink() != Ink.MUTED;
        }

        /** Whether there is a head row to show. */
        public boolean hasHeads() {
            return heads.stream().anyMatch(head -> !head.isEmpty());
        }

        /** The cells of one column. */
        public Stream<Cell> column(int index) {
            return rows.stream().map(row -> row.get(index));
        }

        /** Whether a column is one of numbers, and so is set flush right. */
        public boolean isNumeric(int index) {
            return hasHeads() && column(index).anyMatch(cell -> cell.amount().isPresent());
        }

        /** Whether a column is left to be filled in with a pen. */
        public boolean isBlank(int index) {
            return column(index).allMatch(cell -> cell.text().isEmpty());
        }

        /** Whether most columns are blank, so that the rows need room for handwriting. */
        public boolean isForm() {
            return 2 * IntStream.range(0, heads.size()).filter(this::isBlank).count() > heads.size();
        }
    }
}
