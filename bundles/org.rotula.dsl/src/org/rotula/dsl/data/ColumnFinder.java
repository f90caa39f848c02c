package org.rotula.dsl.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rotula.model.text.DimensionNames;
import org.rotula.model.text.Words;
import org.rotula.model.units.Unit;
import org.rotula.table.Heading;
import org.rotula.table.TableFault;

/** Gives each role its column: the one that the design names, or else the only one whose heading fits. */
final class ColumnFinder {
    private static final String NONE = "none";
    private static final int MOST_LISTED = 8;

    private final Header header;
    private final Set<Role> roles;
    private final Map<Role, String> stated;
    private final Map<Role, DataColumn> found = new EnumMap<>(Role.class);

    private ColumnFinder(Header header, Set<Role> roles, Map<Role, String> stated) {
        this.header = header;
        this.roles = roles;
        this.stated = stated;
    }

    static Map<Role, DataColumn> find(Header header, Set<Role> roles, Map<Role, String> stated) {
        ColumnFinder finder = new ColumnFinder(header, roles, stated);
        stated.forEach(finder::takeStated);
        Map<Role, List<Integer>> named = new EnumMap<>(Role.class);
        List<Integer> unnamed = new ArrayList<>();
        for (int column : finder.free()) {
            Optional<Role> role = Role.of(finder.heading(column), roles);
            role.map(each -> named.computeIfAbsent(each, key -> new ArrayList<>()))
                    .orElse(unnamed)
                    .add(column);
        }
        named.forEach(finder::takeNamed);
        for (Role role : List.of(Role.TIME, Role.RADIAL, Role.ANGLE, Role.SWING, Role.FREQUENCY, Role.TEMPERATURE)) {
            finder.takeByUnit(role, unnamed);
        }
        if (finder.found.isEmpty() && stated.isEmpty() && header.headings().size() == 1) {
            finder.take(Role.RADIAL, 0, "");
        }
        return finder.found;
    }

    /** The first few columns, for a message. */
    static String list(Header header, List<Integer> columns) {
        return columns.stream().limit(MOST_LISTED).map(header::label).collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    private void takeStated(Role role, String choice) {
        if (choice.equals(NONE)) {
            return;
        }
        Heading wanted = Heading.of(choice);
        if (wanted.name().isEmpty()) {
            List<Integer> fitting = free().stream()
                    .filter(column -> header.headings().size() == 1
                            || Role.of(heading(column), roles).equals(Optional.of(role)))
                    .toList();
            take(role, only(role, fitting, "for '" + role.word + "'"), wanted.symbol());
        } else if (wanted.name().matches("[1-9]\\d{0,4}")) {
            int column = Integer.parseInt(wanted.name()) - 1;
            take(
                    role,
                    only(role, all().stream().filter(each -> each == column).toList(), "number " + wanted.name()),
                    wanted.symbol());
        } else {
            boolean whole = wanted.unit().isEmpty() && !wanted.symbol().isEmpty();
            String name = Heading.spelling(whole ? choice : wanted.name());
            List<Integer> fitting = all().stream()
                    .filter(column -> Heading.spelling(heading(column).name()).equals(name)
                            || Heading.spelling(heading(column).name() + "("
                                            + heading(column).symbol() + ")")
                                    .equals(name))
                    .toList();
            take(role, only(role, fitting, Words.quote(choice)), whole ? "" : wanted.symbol());
        }
    }

    private void takeNamed(Role role, List<Integer> columns) {
        if (isSettled(role)) {
            return;
        }
        List<Integer> fitting = columns.stream()
                .filter(column -> heading(column).unit().map(role::takes).orElse(true))
                .toList();
        List<Integer> candidates = fitting.isEmpty() ? columns : fitting;
        take(role, role == Role.NAME ? candidates.get(0) : only(role, candidates, ""), "");
    }

    /** A force, an angle or a rate under a heading that says nothing may matter, so it is not passed over unasked. */
    private void takeByUnit(Role role, List<Integer> unnamed) {
        List<Integer> strays = unnamed.stream()
                .filter(column -> heading(column)
                        .unit()
                        .map(role::takes)
                        .orElse(role == Role.RADIAL && heading(column).name().matches("(?i)f_?z")))
                .toList();
        boolean harmless = found.containsKey(role) && role == Role.TIME;
        if (strays.isEmpty() || !roles.contains(role) || isSettled(role) || harmless) {
            return;
        }
        boolean taken = found.keySet().stream().anyMatch(each -> each == role || each.isRadial() && role.isRadial());
        boolean plain = role != Role.ANGLE && role != Role.SWING && !Role.isDoubtful(heading(strays.get(0)));
        if (strays.size() == 1 && !taken && plain) {
            take(role, strays.get(0), "");
            return;
        }
        List<String> meanings = roles.stream()
                .filter(each -> each.dimension().equals(role.dimension()))
                .map(each -> each.word)
                .toList();
        throw TableFault.ambiguous(
                header.line(),
                "It is not clear what to make of " + list(header, strays) + ". Say which column is "
                        + Words.either(meanings) + ", as in: columns \"" + role.word + " = " + (strays.get(0) + 1)
                        + "\". Once '" + role.word + "' is named, or set to none, the others are left out.");
    }

    /** Whether the design has said which column, if any, it is. */
    private boolean isSettled(Role role) {
        return stated.containsKey(role)
                || role.isRadial()
                        && stated.entrySet().stream()
                                .anyMatch(entry -> entry.getKey().isRadial()
                                        && choosesAlone(entry.getKey(), entry.getValue(), role));
    }

    /** One component, or one end of a range, leaves the other to be found by its heading. */
    private static boolean choosesAlone(Role chosen, String choice, Role other) {
        boolean pair = chosen != Role.RADIAL && other != Role.RADIAL;
        return !pair && !choice.equals(NONE);
    }

    private int only(Role role, List<Integer> columns, String sought) {
        if (columns.isEmpty()) {
            throw TableFault.faulty(
                    header.line(), "There is no column " + sought + ". The columns are " + list(header, all()) + ".");
        }
        if (columns.size() > 1) {
            throw TableFault.ambiguous(
                    header.line(),
                    "More than one column can be '" + role.word + "': " + list(header, columns)
                            + ". Choose by name or number, as in: columns \"" + role.word + " = " + (columns.get(0) + 1)
                            + "\"");
        }
        return columns.get(0);
    }

    private void take(Role role, int column, String statedSymbol) {
        Heading heading = heading(column);
        String subject = "The column " + header.label(column);
        if (!free().contains(column)) {
            throw TableFault.faulty(header.line(), subject + " is named twice in 'columns'.");
        }
        String symbol = statedSymbol.isEmpty() ? heading.symbol() : statedSymbol;
        Optional<Unit> unit = Heading.unit(symbol);
        DataColumn taken = new DataColumn(role, column, header.label(column), unit);
        if (unit.isEmpty() && role != Role.NAME && !symbol.isEmpty() && !symbol.equals("-")) {
            throw TableFault.ambiguous(
                    header.line(),
                    subject + " has the unknown unit " + Words.quote(symbol) + ". Say which it is, as in: "
                            + taken.statementWithUnit());
        }
        if (heading.unit().isPresent()
                && unit.isPresent()
                && !isSame(heading.unit().get(), unit.get())) {
            throw TableFault.faulty(
                    header.line(),
                    subject + " is in " + heading.symbol() + ", but 'columns' says " + symbol
                            + ". Take the unit out of 'columns'.");
        }
        if (unit.isPresent() && role != Role.NAME && !role.takes(unit.get())) {
            throw TableFault.faulty(
                    header.line(),
                    subject + " is in " + symbol + ", but '" + role.word + "' needs "
                            + DimensionNames.withUnits(role.dimension())
                            + ". Name another column, or leave it out with: columns \"" + role.word + " = none\"");
        }
        found.put(role, taken);
    }

    private static boolean isSame(Unit one, Unit other) {
        return one.quantity(1).equals(other.quantity(1));
    }

    private Heading heading(int column) {
        return header.headings().get(column);
    }

    private List<Integer> all() {
        return IntStream.range(0, header.headings().size()).boxed().toList();
    }

    private List<Integer> free() {
        return all().stream()
                .filter(column -> found.values().stream().noneMatch(each -> each.index() == column))
                .toList();
    }
}
