package org.rotula.catalog.internal;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.TextFiles;
import org.rotula.model.text.Words;
import org.rotula.model.units.Unit;

/** The cells of one CSV file under their column names, each row with its line. */
public record CsvTable(String file, char separator, int headerLine, List<Column> columns, List<Line> rows) {
    static final String CODE = "catalog-format";
    private static final Pattern HEADING = Pattern.compile("([^\\[]*?)\\s*\\[(.*)]");
    private static final Pattern FILLER = Pattern.compile("[\\h_-]");
    private static final int MOST_TITLE_LINES = 20;
    private static final Pattern EDGE_SPACE = Pattern.compile("^[\\h\\v]+|[\\h\\v]+$");

    /** A column's name, and the unit in its heading where it holds numbers. */
    public record Column(String name, Optional<Unit> unit) {}

    /** One row. */
    public record Line(Location location, Map<String, String> cells) {
        /** The cell, which is empty where the table has no such column. */
        public String cell(String column) {
            return cells.getOrDefault(column, "");
        }

        /** The entries of a cell that has | between them. */
        public List<String> list(String column) {
            return Stream.of(cell(column).split("\\|"))
                    .map(String::strip)
                    .filter(entry -> !entry.isEmpty())
                    .toList();
        }

        /** A fault in this row. */
        public Problem fault(String message) {
            return Problem.error(location, CODE, message);
        }
    }

    /** Reads a table that needs the given columns. A faulty row is reported and left out; a faulty header gives no rows. */
    public static CsvTable read(Path path, List<String> required, Consumer<Problem> problems) {
        return read(path, required, List.of(), problems);
    }

    /** Reads a table in which the required and the optional columns may be spelt in any letter case, with or without spaces. */
    static CsvTable read(Path path, List<String> required, List<String> optional, Consumer<Problem> problems) {
        Map<String, String> known = new HashMap<>();
        Stream.concat(required.stream(), optional.stream()).forEach(name -> known.put(spelling(name), name));
        String file = path.toString();
        List<Column> columns = new ArrayList<>();
        List<Line> rows = new ArrayList<>();
        int headerLine = 0;
        int line = 1;
        char separator = ',';
        try {
            List<String> lines = TextFiles.read(path).lines().toList();
            int titles = titleLines(lines, required);
            List<String> body = lines.subList(titles, lines.size());
            separator = separator(
                    body.stream().filter(each -> !each.isBlank()).findFirst().orElse(""));
            line += titles;
            try (CSVParser parser = parser(String.join("\n", body), separator)) {
                for (CSVRecord record : parser) {
                    Location at = Location.atLine(file, line);
                    line = titles + (int) parser.getCurrentLineNumber() + 1;
                    List<String> cells = record.stream().map(CsvTable::trim).toList();
                    if (cells.stream().allMatch(String::isEmpty)) {
                        continue;
                    }
                    Consumer<String> fault = message -> problems.accept(Problem.error(at, CODE, message));
                    if (headerLine > 0) {
                        row(columns, cells, fault).ifPresent(named -> rows.add(new Line(at, named)));
                        continue;
                    }
                    headerLine = at.line();
                    if (!header(cells, required, known, columns, fault)) {
                        break;
                    }
                }
            }
            if (headerLine == 0) {
                problems.accept(Problem.error(Location.atLine(file, 1), CODE, "The file is empty."));
            }
        } catch (IOException failure) {
            String message = "The file cannot be read: " + TextFiles.cause(failure) + ".";
            problems.accept(Problem.error(Location.atLine(file, 1), CODE, message));
        } catch (UncheckedIOException malformed) {
            String message = "A cell in quotes is not closed, or text follows its closing quote.";
            problems.accept(Problem.error(Location.atLine(file, line), CODE, message));
        }
        return new CsvTable(file, separator, headerLine, List.copyOf(columns), List.copyOf(rows));
    }

    /** What is left of a column's name where letter case, spaces, hyphens and underscores do not matter. */
    static String spelling(String name) {
        return FILLER.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The unit of a symbol, where 1 is that of a pure number. */
    static Optional<Unit> unit(String symbol) {
        return symbol.equals("1") ? Optional.of(Unit.ONE) : Unit.find(symbol);
    }

    /** The number of lines above the first that names the required columns, or 0 where none does. */
    private static int titleLines(List<String> lines, List<String> required) {
        List<String> wanted = required.stream().map(CsvTable::spelling).toList();
        for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES + 1); i++) {
            List<String> names = Stream.of(lines.get(i).replace("\"", "").split("[,;\t]"))
                    .map(cell -> spelling(cell.split("\\[", -1)[0]))
                    .toList();
            // A lone word is more likely a title than the header of a table with one column.
            if (names.size() > 1 && names.containsAll(wanted)) {
                return i;
            }
        }
        return 0;
    }

    /** The comma, semicolon or tab that the header has most of. */
    private static char separator(String header) {
        return Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(
                        c -> header.chars().filter(found -> found == c).count()))
                .orElseThrow();
    }

    private static CSVParser parser(String text, char separator) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
        return format.parse(new StringReader(text));
    }

    private static String trim(String cell) {
        boolean plain = cell.isEmpty() || isPrintable(cell.charAt(0)) && isPrintable(cell.charAt(cell.length() - 1));
        return plain ? cell : EDGE_SPACE.matcher(cell).replaceAll("");
    }

    private static boolean isPrintable(char c) {
        return c > ' ' && c <= '~';
    }

    private static boolean header(
            List<String> cells,
            List<String> required,
            Map<String, String> known,
            List<Column> columns,
            Consumer<String> fault) {
        Set<String> names = new HashSet<>();
        for (String cell : cells) {
            Matcher heading = HEADING.matcher(cell);
            String written = heading.matches() ? heading.group(1) : cell;
            String name = known.getOrDefault(spelling(written), written);
            Optional<Unit> unit = Optional.empty();
            if (heading.matches()) {
                String symbol = heading.group(2).strip();
                unit = unit(symbol);
                if (unit.isEmpty()) {
                    fault.accept("The column " + Words.quote(name) + " has the unknown unit " + Words.quote(symbol)
                            + "." + Words.didYouMean(symbol, Unit.symbols()));
                    return false;
                }
            }
            if (!name.isEmpty() && !names.add(name)) {
                fault.accept("The column " + Words.quote(name) + " stands twice.");
                return false;
            }
            columns.add(new Column(name, unit));
        }
        List<String> missing =
                required.stream().filter(name -> !names.contains(name)).toList();
        if (!missing.isEmpty()) {
            fault.accept("The first row has to name the columns, and it lacks " + String.join(", ", missing) + ".");
        }
        return missing.isEmpty();
    }

    private static Optional<Map<String, String>> row(List<Column> columns, List<String> cells, Consumer<String> fault) {
        Map<String, String> named = new HashMap<>();
        if (cells.size() != columns.size()) {
            fault.accept("The row has " + cells.size() + " cells, but the header has " + columns.size()
                    + ". A cell that holds a comma needs quotes.");
            return Optional.empty();
        }
        for (int i = 0; i < cells.size(); i++) {
            if (columns.get(i).name().isEmpty() && !cells.get(i).isEmpty()) {
                fault.accept(Words.quote(cells.get(i)) + " stands in a column that has no name.");
                return Optional.empty();
            }
            named.put(columns.get(i).name(), cells.get(i));
        }
        return Optional.of(named);
    }
}
