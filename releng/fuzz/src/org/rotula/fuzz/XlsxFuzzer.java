package org.rotula.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Reads a workbook. The input is its unpacked parts, as a change to packed bytes would get no further than the checksum. */
public final class XlsxFuzzer {
    private XlsxFuzzer() {}

    /** Called by Jazzer with each input. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> part : Scratch.files(input).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        byte[] bytes = packed.toByteArray();
        // One input in eight also has a byte of the archive itself damaged.
        int hash = Arrays.hashCode(input) >>> 1;
        if (hash % 8 == 0) {
            bytes[hash / 8 % bytes.length] ^= (byte) (hash >> 20);
        }
        Scratch.checkTable("table.xlsx", bytes);
    }
}
