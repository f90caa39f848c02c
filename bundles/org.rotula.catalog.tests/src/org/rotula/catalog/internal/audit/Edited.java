package org.rotula.catalog.internal.audit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.rotula.catalog.CatalogPart;
import org.rotula.catalog.internal.CatalogReader;
import org.rotula.catalog.internal.CsvTable;
import org.rotula.catalog.internal.CsvTable.Line;
import org.rotula.catalog.internal.LoadedCatalog;
import org.rotula.model.problems.Problem;

/** A copy of one of our catalogs, to put faults into. */
record Edited(Path folder) {
    static Edited copy(String name, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("rotula.root"), "catalogs", name))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return new Edited(folder);
    }

    CatalogPart part(String designation) {
        return CatalogReader.read(folder).find(designation).orElseThrow();
    }

    Edited set(String designation, String column, String value) throws IOException {
        return set(part(designation), column, value);
    }

    Edited set(CatalogPart part, String column, String value) throws IOException {
        CsvTable table = CsvTable.read(Path.of(part.location().file()), List.of(), fault -> {});
        Line row = table.rows().stream()
                .filter(line -> line.location().equals(part.location()))
                .findFirst()
                .orElseThrow();
        Object[] cells = table.columns().stream()
                .map(each -> each.name().equals(column) ? value : row.cell(each.name()))
                .toArray();
        return replaceRow(part, CSVFormat.DEFAULT.format(cells));
    }

    /** Puts back what errata.csv has as printed, in every part of that entry. */
    Edited asPrinted(String designation, String column) throws IOException {
        LoadedCatalog catalog = CatalogReader.read(folder);
        CatalogPart.Erratum erratum = catalog.find(designation).orElseThrow().errata().stream()
                .filter(each -> each.column().equals(column))
                .findFirst()
                .orElseThrow();
        for (CatalogPart part : catalog.parts()) {
            if (part.errata().contains(erratum)) {
                set(part, column, erratum.printed());
            }
        }
        return this;
    }

    Edited replaceRow(CatalogPart part, String row) throws IOException {
        Path file = Path.of(part.location().file());
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        lines.set(part.location().line() - 1, row);
        Files.write(file, lines);
        return this;
    }

    Edited settle(String row) throws IOException {
        Path file = folder.resolve(CatalogReader.SETTLED);
        Files.writeString(file, Files.readString(file) + row + "\n");
        return this;
    }

    CatalogAudit audit() {
        return CatalogAudit.of(CatalogReader.read(folder));
    }

    /** The code and the column of each open finding of a part. */
    List<String> findings(String designation) {
        return audit().open().stream()
                .filter(finding -> finding.part().designation().equals(designation))
                .map(finding -> finding.code() + " " + finding.column())
                .toList();
    }

    List<String> codes() {
        return audit().problems().stream().map(Problem::code).toList();
    }
}
