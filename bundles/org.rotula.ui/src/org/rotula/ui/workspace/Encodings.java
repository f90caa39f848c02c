package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rotula.model.text.TextFiles;

/** An editor that took a Windows file for UTF-8 would destroy its degree signs when it saves. */
final class Encodings {
    private static final List<String> KNOWN = List.of("UTF-8", "UTF-16", "windows-1252", "UTF-16LE");

    private Encodings() {}

    /** The encoding in which the file reads as it does on the command line. */
    static String of(Path file) throws IOException {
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
