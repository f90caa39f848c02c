package org.rotula.report;

import java.util.List;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Scene;

/**
 * Takes the contents of a section, from top to bottom. Every text is plain: none is read as markup or as a formula.
 *
 * @noimplement later releases may add methods
 */
public interface Chapter {
    /** Starts a part of the chapter. The chapter's own title comes from its extension. */
    void heading(String text);

    /** Starts a part below a heading. */
    void subheading(String text);

    /** Adds running text. */
    void paragraph(String text);

    /** Adds text that stands out in a frame of that colour. */
    void notice(Ink ink, String text);

    /**
     * Adds a table, unless it has no rows.
     *
     * @param heads one for each column; where all are empty, the table has no head row
     * @throws IllegalArgumentException if a row has not as many cells as there are heads
     */
    void table(List<String> heads, List<List<Cell>> rows);

    /** Adds lines of a file with their numbers, of which the first is given. */
    void listing(int firstLine, List<String> lines);

    /** Adds a drawing, which is scaled down if it is wider than 660 pixels. A workbook only names it. */
    void drawing(Scene scene);
}
