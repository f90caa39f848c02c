package org.rotula.report.pdf;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rotula.report.Cell;
import org.rotula.report.document.Block;
import org.rotula.report.scene.Ink;
import org.rotula.report.scene.Pen;

/** Sets a table across as many pages as it takes, with its heads on each. */
final class PdfTable {
    private static final Style BODY = new Style(8, Ink.TEXT, false);
    private static final double SIDE = 4;
    private static final double PADDING = 2.5;
    private static final double HANDWRITING = 32;
    private static final int FEW_ROWS = 6;
    private static final int MOST_KEPT_LINES = 4;
    private static final Pen RULE = new Pen(Ink.GRID, 0.6);

    /** The lines of each cell of a row. */
    private record Row(List<Cell> cells, List<List<String>> lines) {
        int count() {
            return lines.stream().mapToInt(List::size).max().orElse(1);
        }
    }

    private final Block.Table table;
    private final Typeface typeface;
    private final double[] widths;
    private final List<Boolean> numeric;
    private final boolean form;
    private final Row heads;

    PdfTable(Block.Table table, Typeface typeface) {
        this.table = table;
        this.typeface = typeface;
        widths = widths(table, typeface);
        numeric = IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
        form = table.isForm();
        heads = row(
                table.heads().stream().map(head -> Cell.of(head, Ink.OUTLINE)).toList());
    }

    /** The height that must not be split: all of a short table, else the heads and the first rows. */
    double start() {
        return (table.hasHeads() ? height(heads.count()) : 0)
                + table.rows().stream()
                        .limit(table.rows().size() <= FEW_ROWS ? FEW_ROWS : 2)
                        .mapToDouble(cells -> rowHeight(Math.min(row(cells).count(), MOST_KEPT_LINES)))
                        .sum();
    }

    void set(Flow flow) throws IOException {
        flow.need(start());
        heads(flow);
        for (List<Cell> cells : table.rows()) {
            Row row = row(cells);
            // Only a row that would fill much of a page is split.
            boolean splits = height(row.count()) > (Flow.BOTTOM - Flow.TOP) / 3;
            for (int from = 0; from < row.count(); ) {
                if (rowHeight(splits ? 1 : row.count()) > flow.room()) {
                    flow.turn();
                    heads(flow);
                }
                int fitting = Math.max(1, (int) ((flow.room() - 2 * PADDING) / BODY.leading() + 1e-6));
                int to = Math.min(row.count(), from + fitting);
                paint(flow, row, from, to, rowHeight(to - from));
                from = to;
            }
        }
    }

    private void heads(Flow flow) throws IOException {
        if (table.hasHeads()) {
            flow.page().box(Ink.BODY, Flow.LEFT, flow.y(), Flow.WIDTH, height(heads.count()));
            paint(flow, heads, 0, heads.count(), height(heads.count()));
        }
    }

    private void paint(Flow flow, Row row, int from, int to, double height) throws IOException {
        double x = Flow.LEFT;
        for (int column = 0; column < widths.length; column++) {
            Cell cell = row.cells().get(column);
            Style style = new Style(BODY.size(), cell.ink(), Block.Table.isBold(cell));
            List<String> lines = row.lines().get(column);
            for (int i = from; i < Math.min(to, lines.size()); i++) {
                double indent =
                        numeric.get(column) ? widths[column] - SIDE - typeface.width(lines.get(i), BODY.size()) : SIDE;
                flow.page()
                        .text(
                                lines.get(i),
                                x + indent,
                                flow.y() + PADDING + BODY.size() + (i - from) * BODY.leading(),
                                style);
            }
            if (form && column > 0) {
                flow.page().line(RULE, x, flow.y(), x, flow.y() + height);
            }
            x += widths[column];
        }
        flow.advance(height);
        flow.page().line(form ? new Pen(Ink.MUTED, 0.6) : RULE, Flow.LEFT, flow.y(), Flow.LEFT + Flow.WIDTH, flow.y());
    }

    private Row row(List<Cell> cells) {
        return new Row(
                cells,
                IntStream.range(0, cells.size())
                        .mapToObj(i -> typeface.wrap(cells.get(i).text(), BODY.size(), widths[i] - 2 * SIDE))
                        .toList());
    }

    private double rowHeight(int lines) {
        return Math.max(form ? HANDWRITING : 0, height(lines));
    }

    private static double height(int lines) {
        return lines * BODY.leading() + 2 * PADDING;
    }

    /** Each column gets its longest word, and the rest goes to those that would like more. */
    private static double[] widths(Block.Table table, Typeface typeface) {
        int count = table.heads().size();
        double[] least = new double[count];
        double[] most = new double[count];
        for (int i = 0; i < count; i++) {
            List<Cell> cells = Stream.concat(Stream.of(Cell.of(table.heads().get(i))), table.column(i))
                    .toList();
            least[i] = Math.min(widest(cells.stream().flatMap(PdfTable::unbroken), typeface), Flow.WIDTH / 1.6);
            most[i] = table.isForm() && table.isBlank(i)
                    ? Flow.WIDTH / 4
                    : Math.min(widest(cells.stream().flatMap(cell -> cell.text().lines()), typeface), Flow.WIDTH);
        }
        double needed = DoubleStream.of(least).sum();
        double wanted = DoubleStream.of(most).sum();
        if (needed >= Flow.WIDTH) {
            return capped(least);
        }
        return wanted <= Flow.WIDTH
                ? DoubleStream.of(most)
                        .map(width -> width * Flow.WIDTH / wanted)
                        .toArray()
                : shared(table, least, most);
    }

    /** Gives the spare room, a point at a time, to the column with the most text for its width. */
    private static double[] shared(Block.Table table, double[] least, double[] most) {
        double[] widths = least.clone();
        double[] letters = IntStream.range(0, widths.length)
                .mapToDouble(i -> 1
                        + table.column(i).mapToInt(cell -> cell.text().length()).sum())
                .toArray();
        for (double spare = Flow.WIDTH - DoubleStream.of(least).sum(); spare > 0; spare--) {
            int neediest = IntStream.range(0, widths.length)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            i -> widths[i] < most[i] ? letters[i] / (widths[i] * widths[i]) : 0))
                    .orElseThrow();
            widths[neediest] += Math.min(1, spare);
        }
        return widths;
    }

    /** Narrows the widest columns only, so that one long name does not break the numbers beside it. */
    private static double[] capped(double[] least) {
        double[] sorted = DoubleStream.of(least).sorted().toArray();
        double left = Flow.WIDTH;
        int fitted = 0;
        while (fitted < sorted.length - 1 && sorted[fitted] * (sorted.length - fitted) < left) {
            left -= sorted[fitted++];
        }
        double cap = left / (sorted.length - fitted);
        return DoubleStream.of(least).map(width -> Math.min(width, cap)).toArray();
    }

    private static Stream<String> unbroken(Cell cell) {
        boolean whole = cell.amount().isPresent() || cell.text().length() <= Block.Table.SHORT;
        return whole ? cell.text().lines() : Stream.of(cell.text().split("\\s"));
    }

    private static double widest(Stream<String> texts, Typeface typeface) {
        return 2 * SIDE
                + texts.mapToDouble(text -> typeface.width(text, BODY.size()))
                        .max()
                        .orElse(0);
    }
}
