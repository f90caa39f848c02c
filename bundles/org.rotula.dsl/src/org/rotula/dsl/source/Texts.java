package org.rotula.dsl.source;

import java.io.IOException;
import java.nio.file.Path;

/** Where the text of a design file comes from: the disk, or an editor that has not been saved. */
@FunctionalInterface
public interface Texts {
    /** The text, without a byte-order mark. */
    String read(Path file) throws IOException;
}
