package com.example.machines;

import java.util.List;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.catalog.CatalogPart;
import org.rotula.report.Cell;
import org.rotula.report.Chapter;
import org.rotula.report.ReportInput;
import org.rotula.report.ReportSection;

/** How many spares of each element ship with a machine, for a made-up warranty. */
public final class SparesSection implements ReportSection {
    private static final int WARRANTY_HOURS = 40_000;

    @Override
    public void write(ReportInput input, Chapter chapter) {
        chapter.paragraph("Spares for a made-up warranty of " + WARRANTY_HOURS + " h.");
        chapter.table(
                List.of("Element", "Part", "Life", "Spares"),
                input.elements().stream().map(SparesSection::row).toList());
    }

    private static List<Cell> row(ElementAssessment element) {
        return List.of(
                Cell.of(element.identity().name()),
                Cell.of(element.part().map(CatalogPart::designation).orElse("")),
                element.life().map(Cell::of).orElse(Cell.of("none calculated")),
                Cell.of(element.life().map(life -> spares(life.value())).orElse("")));
    }

    private static String spares(double life) {
        return String.valueOf((long) Math.ceil(WARRANTY_HOURS / life) - 1);
    }
}
