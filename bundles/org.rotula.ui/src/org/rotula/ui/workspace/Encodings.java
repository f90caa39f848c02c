package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.rotula.model.text.TextFiles;

/** An editor that took a Windows file for UTF-8 would destroy its degree signs when it saves. */
final class Encodings {
    private static final List<String> KNOWN = List.of("UTF-8", "UTF-16", "windows-1252", "UTF-16LE");

    private Encodings() {}

    /** Gives the file the encoding in which it reads as it does on the command line. */
    static void detect(IFile file) throws IOException, CoreException {
        if (!file.exists()) {
            throw new NoSuchFileException(file.getName());
        }
        String encoding = of(file.getLocation().toPath());
        if (!encoding.equals(Objects.requireNonNullElse(file.getCharset(false), "UTF-8"))) {
            file.setCharset(encoding, null);
        }
    }

    /** Whether the file's present encoding has every character of a text. */
    static boolean canHold(Path file, String text) throws IOException {
        return Charset.forName(of(file)).newEncoder().canEncode(text);
    }

    private static String of(Path file) throws IOException {
        String text = TextFiles.read(file);
        byte[] bytes = Files.readAllBytes(file);
        for (String encoding : KNOWN) {
            String decoded = new String(bytes, Charset.forName(encoding));
            if (decoded.equals(text) || decoded.equals('\uFEFF' + text)) {
                return encoding;
            }
        }
        throw new IOException("it changed while it was being read");
    }
}
