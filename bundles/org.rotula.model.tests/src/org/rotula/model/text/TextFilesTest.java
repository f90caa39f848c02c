package org.rotula.model.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    private static final String TEXT = "temperature 50 °C // ±2 µm, été";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsTheEncodingsThatPeopleSaveIn(String charset, boolean mark, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a"), ((mark ? "\uFEFF" : "") + TEXT).getBytes(charset));
        assertEquals(TEXT, TextFiles.read(file));
    }

    @Test
    void saysWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
        Path binary = Files.write(folder.resolve("b"), new byte[] {'P', 'K', 3, 4, 20, 0, 6, 1, 8, 7});
        assertTrue(cause(binary).contains("not a text file"));
        assertEquals("there is no such file", cause(folder.resolve("missing")));
        assertEquals("it is not a regular file", cause(folder));
    }

    private static String cause(Path file) {
        return TextFiles.cause(assertThrows(IOException.class, () -> TextFiles.read(file)));
    }
}
