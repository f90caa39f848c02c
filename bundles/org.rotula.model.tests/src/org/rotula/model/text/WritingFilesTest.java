package org.rotula.model.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritingFilesTest {
    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void aRewrittenFileKeepsItsEncodingAndMark(String encoding, boolean marked, @TempDir Path folder)
            throws IOException {
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.write(folder.resolve("a.mech"), (mark + "tilt   8°").getBytes(encoding));
        TextFiles.rewrite(file, "tilt 8°\r\n");
        assertArrayEquals((mark + "tilt 8°\r\n").getBytes(encoding), Files.readAllBytes(file));
    }

    @Test
    void bytesThatWouldBeLostRefuseTheRewrite(@TempDir Path folder) throws IOException {
        byte[] undefinedInWindows1252 = {'/', '/', (byte) 0x81};
        Path file = Files.write(folder.resolve("a.mech"), undefinedInWindows1252);
        assertThrows(IOException.class, () -> TextFiles.rewrite(file, TextFiles.read(file) + "\n"));
        assertArrayEquals(undefinedInWindows1252, Files.readAllBytes(file));
    }

    @Test
    void theOldFileStaysWholeWhileTheNewOneIsWrittenAndAfterAFailure(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("report.html"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFiles.write(file, stream -> {
                    stream.write(new byte[100_000]);
                    assertEquals("old", Files.readString(file));
                    throw new IOException("the disk is full");
                }));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("real.mech"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.mech"), Path.of("real.mech"));
        TextFiles.rewrite(link, "new");
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rwxrw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aNewFileIsMadeButNotItsFolder(@TempDir Path folder) throws IOException {
        AtomicFiles.write(folder.resolve("new.txt"), stream -> stream.write('a'));
        assertEquals("a", Files.readString(folder.resolve("new.txt")));
        IOException failure = assertThrows(
                IOException.class, () -> AtomicFiles.write(folder.resolve("no/new.txt"), stream -> stream.write('a')));
        assertEquals("its folder does not exist", TextFiles.cause(failure));
    }
}
