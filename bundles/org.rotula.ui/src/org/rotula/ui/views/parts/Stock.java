package org.rotula.ui.views.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rotula.analysis.internal.registry.Installation;
import org.rotula.catalog.CatalogPart;

/** The parts that a design can name: those installed, and those of the company catalogs around it. */
record Stock(List<String> catalogs, List<CatalogPart> parts, int faults) {
    /** It reads the disk. */
    static Stock around(Optional<Path> design) {
        Installation installation = design.map(file ->
                        Installation.current().within(file.toAbsolutePath().resolveSibling("")))
                .orElseGet(Installation::current);
        List<String> names = List.copyOf(installation.catalogNames());
        List<CatalogPart> parts = names.stream()
                .flatMap(name -> installation.catalog(name).stream())
                .flatMap(catalog -> catalog.parts().stream())
                .toList();
        return new Stock(names, parts, installation.problems().size());
    }

    static boolean same(CatalogPart one, CatalogPart other) {
        return one.catalog().equals(other.catalog()) && one.designation().equals(other.designation());
    }
}
