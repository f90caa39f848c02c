package org.rotula.catalog.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the files of a catalog's folder apart. */
final class CatalogFiles {
    private static final Pattern WORKBOOK = Pattern.compile("\\.(xlsx|xlsm|xls|ods)$");

    private CatalogFiles() {}

    /** By name, without hidden files and the lock files of spreadsheet programs. */
    static List<Path> visible(Path folder) throws IOException {
        try (Stream<Path> listed = Files.list(folder)) {
            return listed.filter(
                            file -> !name(file).startsWith(".") && !name(file).startsWith("~$"))
                    .sorted(Comparator.comparing(file -> String.valueOf(file.getFileName())))
                    .toList();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** The files that are read. */
    static List<Path> tables(Path folder) throws IOException {
        return visible(folder).stream()
                .filter(file -> name(file).endsWith(".csv"))
                .toList();
    }

    /** The workbooks that have no table of the same name beside them. */
    static List<Path> unexportedWorkbooks(Path folder) throws IOException {
        List<Path> files = visible(folder);
        List<String> names = files.stream().map(CatalogFiles::name).toList();
        return files.stream()
                .filter(file -> !names.contains(WORKBOOK.matcher(name(file)).replaceFirst(".csv")))
                .toList();
    }

    /** In lower case. */
    static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
