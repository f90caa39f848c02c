package org.rotula.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.rotula.catalog.internal.CatalogReader;
import org.rotula.catalog.internal.audit.CatalogAudit;

/** Reads and audits a company's catalog, and checks parts that it may add or change. */
public final class CatalogFuzzer {
    private static final List<String> TABLES = List.of("catalog.csv", "curves.csv", "stock.csv", "parts.csv");

    private CatalogFuzzer() {}

    /** Called by Jazzer with each input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Map<String, byte[]> files = Scratch.files(input);
        Path folder = Files.createDirectories(Scratch.FOLDER.resolve("catalogs/acme"));
        for (String name : TABLES) {
            Files.deleteIfExists(folder.resolve(name));
            if (files.containsKey(name)) {
                Scratch.write("catalogs/acme/" + name, files.get(name));
            }
        }
        CatalogAudit.of(CatalogReader.read(folder)).problems();
        Scratch.check("""
                mechanism M {
                  joint a { part acme "AR 12" radial 1 kN swing 20° at 60 /min }
                  joint b { part unibal "SSA 10" radial 11 kN swing 90° at 6 /min factor c6 1 }
                }""");
    }
}
