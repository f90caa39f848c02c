package org.rotula.model.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The one place where a user's bytes become text. */
public final class TextFiles {
    private static final int MEGABYTE = 1024 * 1024;
    private static final int LARGEST_FILE = 16 * MEGABYTE;
    private static final int SAMPLE = 512;

    private TextFiles() {}

    /** Reads a file in UTF-8, UTF-16 or Windows-1252. {@link #cause} puts a failure into words. */
    public static String read(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        byte[] bytes;
        try (InputStream stream = Files.newInputStream(file)) {
            bytes = stream.readNBytes(LARGEST_FILE + 1);
        }
        if (bytes.length > LARGEST_FILE) {
            throw new IOException("it is larger than the limit of " + LARGEST_FILE / MEGABYTE + " MB");
        }
        String text = decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new IOException("it is not a text file; save it as UTF-8 text");
        }
        return text;
    }

    /** Why a file could not be read, as the end of a sentence. */
    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }

    private static String decode(byte[] bytes) {
        String text;
        Optional<Charset> wide = utf16(bytes);
        if (wide.isPresent()) {
            text = new String(bytes, wide.get());
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** UTF-16 shows by its byte-order mark, or by the zero in every other byte of Latin text. */
    private static Optional<Charset> utf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        if (pairs == 0) {
            return Optional.empty();
        }
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int mark = (bytes[0] & 0xFF) << 8 | bytes[1] & 0xFF;
        if (mark == 0xFFFE || mark != 0xFEFF && 2 * zeros[1] > pairs) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return mark == 0xFEFF || 2 * zeros[0] > pairs ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }
}
