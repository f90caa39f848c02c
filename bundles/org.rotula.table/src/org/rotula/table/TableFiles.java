package org.rotula.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Opens a file of tables. Its contents tell whether it is text or a workbook, whatever its name. */
public final class TableFiles {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private TableFiles() {}

    /**
     * The one table of a text file, or those of a workbook's sheets that are neither hidden nor empty; at least one.
     * Reading them throws a {@link CancellationException} soon after {@code cancelled} turns true.
     *
     * @param decimalMark where the user has stated it
     */
    public static List<Table> open(Path file, Optional<Character> decimalMark, BooleanSupplier cancelled) {
        Runnable checkpoint = () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        };
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            Limit.FILE_SIZE.check(Files.size(file), 0);
            byte[] start;
            try (InputStream stream = Files.newInputStream(file)) {
                start = stream.readNBytes(ZIP.length);
            }
            if (Arrays.equals(start, OLD_OFFICE)) {
                throw TableFault.faulty(
                        0,
                        "The workbook is in the old XLS format, or has a password. Save it as plain XLSX or as CSV.");
            }
            return Arrays.equals(start, ZIP)
                    ? Workbook.sheets(file, checkpoint)
                    : List.of(new TextTable(file, TextLayout.of(file, decimalMark), checkpoint));
        } catch (IOException failure) {
            throw TableFault.unreadable(failure);
        }
    }
}
