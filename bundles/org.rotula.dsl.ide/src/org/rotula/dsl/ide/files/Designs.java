package org.rotula.dsl.ide.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.rotula.dsl.source.DesignLoader;

/** Looks for design files. Hidden files and folders, and folders that cannot be read, are passed over. */
public final class Designs {
    private Designs() {}

    /** Whether the name is that of a design file. */
    public static boolean isDesign(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mech");
    }

    /** The design files and the folders directly in a folder, by name. */
    public static List<Path> in(Path folder) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            entries.forEach(found::add);
        } catch (IOException | DirectoryIteratorException unreadable) {
            return List.of();
        }
        return found.stream()
                .filter(path -> !path.getFileName().toString().startsWith("."))
                .filter(path -> isDesign(path) || Files.isDirectory(path))
                .sorted()
                .toList();
    }

    /**
     * The design files in a folder and so many levels below it.
     *
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public static List<Path> below(Path folder, int levels, BooleanSupplier cancelled) {
        List<Path> found = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        List<Path> level = List.of(folder);
        for (int depth = 0; depth <= levels && !level.isEmpty(); depth++) {
            List<Path> next = new ArrayList<>();
            for (Path each : level) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                if (seen.add(DesignLoader.identity(each))) {
                    in(each).forEach(path -> (Files.isDirectory(path) ? next : found).add(path));
                }
            }
            level = next;
        }
        return found;
    }
}
