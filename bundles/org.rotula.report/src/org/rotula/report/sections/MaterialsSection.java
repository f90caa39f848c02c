package org.rotula.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.Verdict;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.Columns;
import org.rotula.model.text.Numbers;
import org.rotula.model.units.Unit;
import org.rotula.model.units.Units;
import org.rotula.report.Cell;
import org.rotula.report.Chapter;
import org.rotula.report.ReportInput;
import org.rotula.report.ReportSection;
import org.rotula.report.scene.Ink;

/** The bill of materials, with the part numbers, approvals and prices of a company's catalog where there are any. */
public final class MaterialsSection implements ReportSection {
    private static final String PART_NUMBER = "partNumber";
    private static final String APPROVED = "approved";
    private static final String PRICE = "price";

    /** The elements that have the same part. */
    private record Item(CatalogPart part, List<ElementAssessment> elements) {
        OptionalDouble price() {
            return part.number(PRICE, Unit.ONE);
        }

        OptionalDouble total(String column, Unit unit) {
            return part.number(column, unit).stream()
                    .map(each -> each * elements.size())
                    .findFirst();
        }
    }

    private record Column(String head, Function<Item, Cell> cell, Cell sum) {}

    @Override
    public void write(ReportInput input, Chapter chapter) {
        Cells cells = new Cells(input);
        List<Item> items = items(input);
        List<Column> columns = columns(items, cells).stream()
                .filter(column -> items.stream()
                        .anyMatch(item -> !column.cell().apply(item).text().isEmpty()))
                .toList();
        List<List<Cell>> rows = new ArrayList<>();
        items.forEach(item -> rows.add(
                columns.stream().map(column -> column.cell().apply(item)).toList()));
        if (items.size() > 1) {
            rows.add(columns.stream()
                    .map(Column::sum)
                    .map(sum -> new Cell(sum.text(), sum.amount(), Ink.OUTLINE))
                    .toList());
        }
        chapter.table(columns.stream().map(Column::head).toList(), rows);

        List<ElementAssessment> without = input.elements().stream()
                .filter(element -> element.part().isEmpty())
                .toList();
        if (!without.isEmpty()) {
            chapter.notice(
                    Ink.WARNING, "This list lacks the elements that have no part: " + cells.names(without) + ".");
        }
        List<ElementAssessment> open = items.stream()
                .flatMap(item -> item.elements().stream())
                .filter(element -> element.verdict() != Verdict.PASS)
                .toList();
        if (!open.isEmpty()) {
            chapter.notice(
                    Ink.WARNING,
                    "Read the summary before ordering. These are no plain pass: " + cells.names(open) + ".");
        }
    }

    private static List<Item> items(ReportInput input) {
        Map<String, Item> items = new TreeMap<>();
        for (ElementAssessment element : input.elements()) {
            // Designs in different folders may have different company catalogs.
            element.part()
                    .ifPresent(part -> items.computeIfAbsent(
                                    String.join(
                                            "\n",
                                            part.maker(),
                                            part.designation(),
                                            text(part, PART_NUMBER),
                                            text(part, PRICE),
                                            text(part, APPROVED)),
                                    key -> new Item(part, new ArrayList<>()))
                            .elements()
                            .add(element));
        }
        return List.copyOf(items.values());
    }

    private static List<Column> columns(List<Item> items, Cells cells) {
        Function<Double, Cell> mass = kilograms -> cells.shown(new Amount(kilograms, Units.KG));
        return List.of(
                new Column(
                        "Quantity",
                        item -> whole(item.elements().size()),
                        whole(items.stream()
                                .mapToInt(item -> item.elements().size())
                                .sum())),
                new Column("Maker", item -> Cell.of(item.part().maker()), Cell.of("in all")),
                new Column("Designation", item -> Cell.of(item.part().designation()), Cells.EMPTY),
                new Column(
                        "Kind", item -> Cell.of(item.part().kind().getLiteral().replace('-', ' ')), Cells.EMPTY),
                new Column("Part number", item -> Cell.of(text(item.part(), PART_NUMBER)), Cells.EMPTY),
                new Column(
                        "Approved",
                        item -> Cell.of(
                                text(item.part(), APPROVED), item.part().is(APPROVED, "no") ? Ink.FAIL : Ink.TEXT),
                        Cells.EMPTY),
                new Column("Used for", item -> Cell.of(cells.names(item.elements())), Cells.EMPTY),
                summed("Total mass", items, item -> item.total(Columns.MASS, Units.KG), mass),
                new Column(
                        "Unit price",
                        item -> item.price().isPresent()
                                ? money(item.price().getAsDouble())
                                : Cell.of(text(item.part(), PRICE)),
                        Cells.EMPTY),
                summed("Total price", items, item -> item.total(PRICE, Unit.ONE), MaterialsSection::money));
    }

    /** A sum that lacks an item is not given. */
    private static Column summed(
            String head, List<Item> items, Function<Item, OptionalDouble> value, Function<Double, Cell> cell) {
        boolean complete = items.stream().map(value).allMatch(OptionalDouble::isPresent);
        return new Column(
                head,
                item -> value.apply(item).isPresent()
                        ? cell.apply(value.apply(item).getAsDouble())
                        : Cells.EMPTY,
                complete
                        ? cell.apply(items.stream()
                                .map(value)
                                .mapToDouble(OptionalDouble::getAsDouble)
                                .sum())
                        : Cell.of("not known"));
    }

    private static String text(CatalogPart part, String column) {
        return part.text(column)
                .or(() -> part.unit(column)
                        .map(unit -> unit.after(
                                Numbers.exact(part.number(column, unit).orElseThrow())
                                        .toPlainString())))
                .orElse("");
    }

    private static Cell whole(int number) {
        return Cell.of(new Amount(number, Unit.ONE));
    }

    private static Cell money(double value) {
        return new Cell(String.format(Locale.ROOT, "%.2f", value), Optional.of(new Amount(value, Unit.ONE)), Ink.TEXT);
    }
}
