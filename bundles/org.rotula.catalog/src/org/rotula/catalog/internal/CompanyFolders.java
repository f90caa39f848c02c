package org.rotula.catalog.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.text.TextFiles;

/**
 * The company catalogs that hold for the designs in one folder, as they are at one moment. Two of these are equal for as
 * long as no file is changed, added or removed.
 *
 * @param folders the farthest from the design first
 * @param problems met in the search
 */
public record CompanyFolders(List<Path> folders, List<Stamp> stamps, List<Problem> problems) {
    /** The environment variable that lists shared folders. */
    public static final String VARIABLE = "ROTULA_CATALOGS";

    /** The code of a problem with a catalog as a whole. */
    public static final String CODE = "catalog-folder";

    /** The state of one file. */
    public record Stamp(Path file, FileTime modified, long size) {}

    /** Looks in the shared folders, which are listed as in PATH, and in each {@code catalogs} from the root down to the folder. */
    public static CompanyFolders find(Path folder, String shared) {
        Search search = new Search();
        for (String entry : shared.split(File.pathSeparator)) {
            if (!entry.isBlank()) {
                search.inShared(entry.strip());
            }
        }
        Deque<Path> above = new ArrayDeque<>();
        for (Path each = folder.toAbsolutePath().normalize(); each != null; each = each.getParent()) {
            above.push(each.resolve("catalogs"));
        }
        above.stream().filter(Files::isDirectory).forEach(search::in);
        return new CompanyFolders(
                List.copyOf(search.folders.values()),
                List.copyOf(search.stamps),
                search.problems.stream().distinct().toList());
    }

    /** The tables that one of the folders held at that moment. */
    public List<Path> tables(Path folder) {
        return CatalogFiles.tables(stamps.stream()
                .map(Stamp::file)
                .filter(file -> folder.equals(file.getParent()))
                .toList());
    }

    /** Whether two folders have the same tables, byte for byte, apart from the findings that are settled. */
    public static boolean areCopies(Path one, Path other) {
        try {
            List<Path> ones = data(one);
            List<Path> others = data(other);
            boolean same = ones.size() == others.size();
            for (int i = 0; same && i < ones.size(); i++) {
                same = Files.mismatch(ones.get(i), others.get(i)) < 0;
            }
            return same;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static List<Path> data(Path folder) throws IOException {
        return CatalogFiles.tables(folder).stream()
                .filter(file -> !CatalogFiles.name(file).equals(CatalogReader.SETTLED))
                .toList();
    }

    private static final class Search {
        /** By real path, so that a catalog which is reached in two ways counts once. */
        final Map<Path, Path> folders = new LinkedHashMap<>();

        final List<Stamp> stamps = new ArrayList<>();
        final List<Problem> problems = new ArrayList<>();

        void inShared(String entry) {
            String cause;
            try {
                Path folder = Path.of(entry).toAbsolutePath().normalize();
                if (Files.isDirectory(folder)) {
                    if (!in(folder)) {
                        problems.add(Problem.warning(
                                Location.atLine(entry, 1),
                                CODE,
                                VARIABLE + " lists this folder, but it holds no catalog."));
                    }
                    return;
                }
                cause = "there is no such folder";
            } catch (InvalidPathException invalid) {
                cause = "it is not a valid path";
            }
            problems.add(Problem.error(
                    Location.atLine(entry, 1), CODE, VARIABLE + " lists this, but " + cause + ". Mend the variable."));
        }

        /** Takes the folder and those directly in it, and says whether any is a catalog. */
        boolean in(Path folder) {
            boolean found = false;
            Path current = folder;
            try {
                if (take(folder)) {
                    return true;
                }
                for (Path inner : CatalogFiles.visible(folder)) {
                    current = inner;
                    found |= Files.isDirectory(inner) && take(inner);
                }
            } catch (IOException failure) {
                String message = "The folder may hold a catalog, but cannot be read: " + TextFiles.cause(failure) + ".";
                problems.add(Problem.error(Location.atLine(current.toString(), 1), CODE, message));
            }
            return found;
        }

        private boolean take(Path folder) throws IOException {
            if (!Files.exists(CatalogFiles.description(folder))) {
                CatalogFiles.tables(folder).stream()
                        .findFirst()
                        .ifPresent(table -> problems.add(Problem.warning(
                                Location.atLine(table.toString(), 1),
                                CODE,
                                "This table is not used, because its folder has no " + CatalogReader.DESCRIPTION
                                        + ".")));
                return false;
            }
            Path real = folder.toRealPath();
            folders.remove(real);
            folders.put(real, folder);
            for (Path file : CatalogFiles.visible(folder)) {
                if (Files.isRegularFile(file)) {
                    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
                    stamps.add(new Stamp(file, attributes.lastModifiedTime(), attributes.size()));
                }
            }
            return true;
        }
    }
}
