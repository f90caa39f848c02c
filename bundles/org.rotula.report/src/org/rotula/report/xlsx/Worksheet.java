package org.rotula.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotula.analysis.result.Amount;
import org.rotula.model.text.Numbers;
import org.rotula.report.Cell;
import org.rotula.report.document.Block;
import org.rotula.report.drawing.Markup;
import org.rotula.report.scene.Ink;
import org.rotula.report.xlsx.Styles.Face;
import org.rotula.report.xlsx.Styles.Frame;

/** The blocks of one chapter as rows. Running text spans all columns. No cell is ever a formula. */
final class Worksheet {
    /** What a cell can hold. */
    private static final int LONGEST_TEXT = 32_767;

    private static final int TALLEST_ROW = 409;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 48;
    private static final int LEAST_SPAN = 110;
    private static final Face BODY = new Face(10, Ink.TEXT, false);

    private final Styles styles;
    private final int[] widths;
    private final StringBuilder rows = new StringBuilder();
    private final StringBuilder merged = new StringBuilder();
    private int row;

    Worksheet(List<Block> blocks, Styles styles) {
        this.styles = styles;
        widths = widths(blocks);
    }

    void title(String text, int size) {
        span(text, new Face(size, Ink.SERIES_1, true));
    }

    void add(Block block) {
        if (block instanceof Block.Heading heading) {
            row++;
            span(heading.text(), new Face(heading.level() == 1 ? 12 : 10, Ink.OUTLINE, true));
        } else if (block instanceof Block.Paragraph paragraph) {
            span(paragraph.text(), BODY);
        } else if (block instanceof Block.Notice notice) {
            span(notice.text(), new Face(10, notice.ink(), true));
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Listing listing) {
            for (int i = 0; i < listing.lines().size(); i++) {
                span(listing.firstLine() + i + "   " + listing.lines().get(i), BODY);
            }
        } else if (block instanceof Block.Picture picture) {
            span("Drawing, in the report as HTML or PDF: " + picture.scene().title(), new Face(10, Ink.MUTED, false));
        }
    }

    String xml() {
        String columns = IntStream.rangeClosed(1, widths.length)
                .mapToObj(i ->
                        "<col min=\"" + i + "\" max=\"" + i + "\" width=\"" + widths[i - 1] + "\" customWidth=\"1\"/>")
                .collect(Collectors.joining());
        return """
                <worksheet xmlns="%s"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
                <sheetViews><sheetView showGridLines="0" workbookViewId="0"/></sheetViews>
                <cols>%s</cols><sheetData>
                %s</sheetData><mergeCells>%s</mergeCells>
                <pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>
                <headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>
                """.formatted(XlsxWriter.MAIN, columns, rows, merged);
    }

    private void table(Block.Table table) {
        List<Boolean> numeric = IntStream.range(0, table.heads().size())
                .mapToObj(table::isNumeric)
                .toList();
        if (table.hasHeads()) {
            cells(table.heads().stream().map(head -> Cell.of(head, Ink.OUTLINE)).toList(), numeric, Frame.HEAD, 1);
        }
        int leastLines = table.isForm() ? 3 : 1;
        table.rows().forEach(cells -> cells(cells, numeric, Frame.ROW, leastLines));
        row++;
    }

    private void cells(List<Cell> cells, List<Boolean> numeric, Frame frame, int leastLines) {
        int lines = IntStream.range(0, cells.size())
                .map(i -> lines(cells.get(i).text(), widths[i]))
                .reduce(leastLines, Math::max);
        startRow(lines, BODY);
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Face face = new Face(BODY.size(), cell.ink(), Block.Table.isBold(cell));
            double value = cell.amount().map(Amount::value).orElse(Double.NaN);
            if (Double.isFinite(value)) {
                startCell(i, styles.ofNumber(face, cell, numeric.get(i)));
                rows.append("><v>").append(Numbers.exact(value)).append("</v></c>");
            } else {
                text(i, cell.text(), styles.ofText(face, frame, numeric.get(i)));
            }
        }
        rows.append("</row>\n");
    }

    private void span(String text, Face face) {
        startRow(lines(text, IntStream.of(widths).sum() * BODY.size() / face.size()), face);
        text(0, text, styles.ofText(face, Frame.NONE, false));
        rows.append("</row>\n");
        merged.append("<mergeCell ref=\"A")
                .append(row)
                .append(':')
                .append(letters(widths.length - 1))
                .append(row)
                .append("\"/>");
    }

    private void startRow(int lines, Face face) {
        int height = Math.min(TALLEST_ROW, lines * (face.size() + 3) + 3);
        rows.append("<row r=\"").append(++row).append("\" ht=\"").append(height).append("\" customHeight=\"1\">");
    }

    private void startCell(int column, int style) {
        rows.append("<c r=\"")
                .append(letters(column))
                .append(row)
                .append("\" s=\"")
                .append(style)
                .append('"');
    }

    private void text(int column, String text, int style) {
        startCell(column, style);
        if (text.isEmpty()) {
            rows.append("/>");
            return;
        }
        String shown = Markup.visible(text);
        if (shown.length() > LONGEST_TEXT) {
            shown = shown.substring(0, LONGEST_TEXT - 100) + "… [too long for a cell: see the report as HTML or PDF]";
        }
        // A spreadsheet would read _x0041_ as the letter A.
        String kept = Markup.escape(shown).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
        rows.append(" t=\"inlineStr\"><is><t xml:space=\"preserve\">")
                .append(kept)
                .append("</t></is></c>");
    }

    private static int lines(String text, int width) {
        return Math.max(
                1,
                text.lines()
                        .mapToInt(line -> 1 + Math.max(0, line.length() - 1) / (width - 4))
                        .sum());
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** In characters. The tables of a chapter share its columns. */
    private static int[] widths(List<Block> blocks) {
        List<Integer> widths = new ArrayList<>(List.of(NARROWEST, NARROWEST));
        for (Block block : blocks) {
            if (block instanceof Block.Table table) {
                for (int i = 0; i < table.heads().size(); i++) {
                    if (i == widths.size()) {
                        widths.add(NARROWEST);
                    }
                    int longest = Stream.concat(
                                    Stream.of(table.heads().get(i)),
                                    table.column(i).map(Cell::text))
                            .flatMap(String::lines)
                            .mapToInt(String::length)
                            .max()
                            .orElse(0);
                    widths.set(i, Math.max(widths.get(i), table.isForm() ? 28 : Math.min(longest + 4, WIDEST)));
                }
            }
        }
        int lacking = LEAST_SPAN - widths.stream().mapToInt(Integer::intValue).sum();
        widths.set(widths.size() - 1, widths.get(widths.size() - 1) + Math.max(0, lacking));
        return widths.stream().mapToInt(Integer::intValue).toArray();
    }
}
