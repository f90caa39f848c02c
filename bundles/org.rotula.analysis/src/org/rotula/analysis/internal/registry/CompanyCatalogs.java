package org.rotula.analysis.internal.registry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rotula.analysis.internal.CurveReading;
import org.rotula.analysis.method.FactorType;
import org.rotula.catalog.FactorCurve;
import org.rotula.catalog.internal.CatalogFiles;
import org.rotula.catalog.internal.CatalogMerge;
import org.rotula.catalog.internal.CatalogReader;
import org.rotula.catalog.internal.CompanyFolders;
import org.rotula.catalog.internal.LoadedCatalog;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.Numbers;
import org.rotula.model.text.Words;

/** A company's catalogs, read and laid over the installed ones. */
final class CompanyCatalogs {
    private final Installation installed;
    private final List<Path> tables;
    private final Map<String, LoadedCatalog> catalogs = new TreeMap<>();

    /** The problems that cannot be put down to one catalog, so that any part may be touched by them. */
    private final List<Problem> general = new ArrayList<>();

    CompanyCatalogs(Installation installed, CompanyFolders found) {
        this.installed = installed;
        general.addAll(found.problems());
        List<LoadedCatalog> read = found.folders().stream()
                .filter(folder -> !isInstalled(folder))
                .map(CatalogReader::read)
                .toList();
        tables = read.stream()
                .flatMap(catalog -> found.tables(catalog.folder()).stream())
                .toList();
        read.stream().filter(catalog -> catalog.base().isEmpty()).forEach(this::add);
        read.stream().filter(catalog -> !catalog.base().isEmpty()).forEach(this::extend);
        catalogs.replaceAll((name, catalog) -> catalog.with(faultyCurves(catalog)));
        // One that yields no part may be an extension whose catalog.csv does not say so.
        catalogs.values().stream()
                .filter(catalog -> catalog.parts().isEmpty())
                .forEach(catalog -> general.addAll(catalog.problems()));
    }

    /** The new catalogs and the extended ones, by name. */
    Map<String, LoadedCatalog> catalogs() {
        return Collections.unmodifiableMap(catalogs);
    }

    List<Path> tables() {
        return tables;
    }

    List<Problem> problems() {
        return Stream.concat(
                        general.stream(), catalogs.values().stream().flatMap(catalog -> catalog.problems().stream()))
                .distinct()
                .toList();
    }

    /** The first error that may have cost the parts of this catalog one of the company's values. */
    Optional<Problem> firstFault(String name) {
        LoadedCatalog catalog = catalogs.get(name);
        if (general.isEmpty() && (catalog == null || catalog.problems().isEmpty())) {
            return Optional.empty();
        }
        return Stream.concat(general.stream(), catalog == null ? Stream.empty() : catalog.problems().stream())
                .filter(Problem::isError)
                .findFirst();
    }

    /** An unchanged copy of an installed catalog adds nothing, as in a checkout of Rotula itself. */
    private boolean isInstalled(Path folder) {
        return installed
                .folderOf(String.valueOf(folder.getFileName()))
                .filter(own -> CompanyFolders.areCopies(own, folder))
                .isPresent();
    }

    private void add(LoadedCatalog catalog) {
        String name = catalog.name();
        Optional<LoadedCatalog> namesake = find(name);
        if (name.isEmpty()) {
            general.addAll(catalog.problems());
        } else if (namesake.isPresent()) {
            Problem clash = fault(
                    catalog,
                    "There is a catalog " + Words.quote(name) + " already, so this one is not used."
                            + " Give it another name, or add the row 'extends," + name + "'.");
            catalogs.put(name, namesake.get().with(List.of(clash)));
        } else {
            catalogs.put(name, CatalogMerge.standingAlone(catalog));
        }
    }

    private void extend(LoadedCatalog extension) {
        Optional<LoadedCatalog> base = find(extension.base());
        if (base.isPresent()) {
            catalogs.put(extension.base(), CatalogMerge.merge(base.get(), extension));
            return;
        }
        Set<String> names = new TreeSet<>(installed.catalogNames());
        names.addAll(catalogs.keySet());
        general.add(fault(
                extension,
                "There is no catalog " + Words.quote(extension.base()) + " to extend. Choose " + Words.either(names)
                        + "."));
        general.addAll(extension.problems());
    }

    private Optional<LoadedCatalog> find(String name) {
        return Optional.ofNullable(catalogs.get(name)).or(() -> installed.catalog(name));
    }

    private List<Problem> faultyCurves(LoadedCatalog catalog) {
        List<Problem> faults = new ArrayList<>();
        catalog.curves().forEach((curve, parts) -> {
            Map<String, FactorType> types = new TreeMap<>();
            parts.forEach(
                    part -> installed.assessor().factors(part).forEach(type -> types.putIfAbsent(type.name(), type)));
            FactorType type = types.get(curve.factor());
            if (parts.isEmpty()) {
                faults.add(fault(
                        curve.location(),
                        "No part of '" + catalog.name() + "' has the series and the sliding pair of this curve."));
            } else if (type == null) {
                faults.add(fault(
                        curve.location(),
                        "The method of these parts has no factor " + Words.quote(curve.factor()) + "."
                                + (types.isEmpty() ? "" : " It takes " + Words.either(types.keySet()) + ".")));
            } else {
                CurveReading.outOfRange(curve, type).forEach(point -> faults.add(outOfRange(curve, point, type)));
            }
        });
        return faults;
    }

    private static Problem outOfRange(FactorCurve curve, FactorCurve.Point point, FactorType type) {
        boolean low = point.value() < type.least();
        return fault(
                Location.atLine(curve.location().file(), point.line()),
                "The factor " + type.name() + " is " + Numbers.format(point.value()) + ", but its values "
                        + (low ? "start at " : "end at ") + Numbers.format(low ? type.least() : type.most()) + ".");
    }

    private static Problem fault(Location location, String message) {
        return Problem.error(location, "catalog-format", message);
    }

    private static Problem fault(LoadedCatalog catalog, String message) {
        Path file = CatalogFiles.description(catalog.folder());
        return Problem.error(Location.atLine(file.toString(), 1), CompanyFolders.CODE, message);
    }
}
