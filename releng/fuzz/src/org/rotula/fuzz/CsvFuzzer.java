package org.rotula.fuzz;

import java.io.IOException;

/** Reads a text table. */
public final class CsvFuzzer {
    private CsvFuzzer() {}

    /** Called by Jazzer with each input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        Scratch.checkTable("table.csv", input);
    }
}
