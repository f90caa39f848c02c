package org.rotula.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rotula.catalog.internal.Cells;
import org.rotula.catalog.internal.Curves;
import org.rotula.model.catalog.Catalog;
import org.rotula.model.catalog.Correction;
import org.rotula.model.catalog.NumberProperty;
import org.rotula.model.catalog.Part;
import org.rotula.model.catalog.PartKind;
import org.rotula.model.catalog.Property;
import org.rotula.model.catalog.Row;
import org.rotula.model.catalog.Suffix;
import org.rotula.model.catalog.TextProperty;
import org.rotula.model.problems.Location;
import org.rotula.model.units.Unit;

/** A part with the suffixes that were asked for. It never changes, so any thread may read it. */
public final class CatalogPart {
    /** A printed value that is not used, and why. */
    public record Erratum(String column, String printed, String reason) {}

    private final Part part;
    private final List<Suffix> suffixes;
    private final Map<String, Property> cells = new LinkedHashMap<>();

    /** The part must belong to a catalog, and neither may change afterwards. */
    public CatalogPart(Part part, List<Suffix> suffixes) {
        this.part = part;
        this.suffixes = List.copyOf(suffixes);
        take(part);
        suffixes.forEach(this::take);
    }

    /** The name of its catalog, such as {@code fluro}. */
    public String catalog() {
        return ((Catalog) part.eContainer()).getName();
    }

    /** Who makes it. */
    public String maker() {
        return ((Catalog) part.eContainer()).getMaker();
    }

    /** As the maker writes it, with its suffixes. */
    public String designation() {
        if (suffixes.isEmpty()) {
            return part.getDesignation();
        }
        return Stream.concat(Stream.of(part.getDesignation()), suffixes().stream())
                .collect(Collectors.joining("-"));
    }

    /** Other names of the same part. */
    public List<String> aliases() {
        return List.copyOf(part.getAliases());
    }

    /** The codes of its suffixes. */
    public List<String> suffixes() {
        return suffixes.stream().map(Suffix::getCode).toList();
    }

    /** The designation without its size. */
    public String series() {
        return part.getSeries();
    }

    /** What the part is. */
    public PartKind kind() {
        return part.getKind();
    }

    /** The id of the method that calculates it. */
    public String method() {
        return part.getMethod();
    }

    /** The publication and the page or table that its values come from. */
    public String source() {
        return part.getSource();
    }

    /** Where the value in one column comes from: a company's catalog where that gives it, else the part's source. */
    public String source(String column) {
        Property cell = cells.get(column);
        return cell == null || cell.getOrigin() == null ? source() : cell.getOrigin();
    }

    /** The cells that companies' catalogs have filled or replaced. */
    public List<CompanyCell> companyCells() {
        return cells.values().stream()
                .filter(cell -> cell.getOrigin() != null)
                .map(cell -> new CompanyCell(
                        cell.getName(),
                        Cells.format(cell),
                        cell.getOrigin(),
                        Optional.ofNullable(cell.getReplaced()).map(Cells::format)))
                .toList();
    }

    /** The curves of its catalog that hold for it, the one to prefer first. */
    public List<FactorCurve> curves() {
        return Curves.of(this, ((Catalog) part.eContainer()).getCurves());
    }

    /** Its row in the catalog's files. */
    public Location location() {
        return Location.atLine(part.getFile(), part.getLine());
    }

    /** The printed values that are not used. */
    public List<Erratum> errata() {
        List<Erratum> errata = new ArrayList<>();
        for (Correction correction : part.getCorrections()) {
            errata.add(new Erratum(correction.getColumn(), correction.getPrinted(), correction.getReason()));
        }
        return errata;
    }

    /** The columns that are filled, in the order of the table. */
    public Set<String> columns() {
        return Collections.unmodifiableSet(cells.keySet());
    }

    /** The unit in which the catalog gives a number, or nothing where the cell holds none. */
    public Optional<Unit> unit(String column) {
        return Optional.ofNullable(cells.get(column)).flatMap(Cells::unit);
    }

    /** A number in the given unit, or nothing where the cell holds no quantity of that kind. */
    public OptionalDouble number(String column, Unit unit) {
        if (!(cells.get(column) instanceof NumberProperty number)) {
            return OptionalDouble.empty();
        }
        return number.getUnit().equals(unit.symbol())
                ? OptionalDouble.of(number.getValue())
                : unit(column).orElseThrow().quantity(number.getValue()).in(unit);
    }

    /** A text, or nothing where the cell holds none. */
    public Optional<String> text(String column) {
        return cells.get(column) instanceof TextProperty text ? Optional.of(text.getValue()) : Optional.empty();
    }

    /** Whether the cell holds exactly this text. An empty cell is neither "yes" nor "no". */
    public boolean is(String column, String text) {
        return cells.get(column) instanceof TextProperty cell && cell.getValue().equals(text);
    }

    @Override
    public String toString() {
        return designation();
    }

    private void take(Row row) {
        row.getProperties().forEach(property -> cells.put(property.getName(), property));
    }
}
