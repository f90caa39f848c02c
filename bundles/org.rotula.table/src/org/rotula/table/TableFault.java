package org.rotula.table;

import java.io.IOException;
import org.rotula.model.text.TextFiles;

/** Ends the reading of a table. Its message is whole sentences, and names neither the file nor the line. */
public final class TableFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;
    private final int line;

    /** Why the reading ended. */
    public enum Kind {
        UNREADABLE,
        FAULTY,
        AMBIGUOUS,
        TOO_LARGE
    }

    /** The line is 0 for a fault of the file as a whole. */
    public TableFault(Kind kind, int line, String message) {
        super(message, null, false, false);
        this.kind = kind;
        this.line = line;
    }

    /** For something that is wrong. */
    public static TableFault faulty(int line, String message) {
        return new TableFault(Kind.FAULTY, line, message);
    }

    /** For something that can be read in two ways. */
    public static TableFault ambiguous(int line, String message) {
        return new TableFault(Kind.AMBIGUOUS, line, message);
    }

    /** For a file that the system does not give. */
    public static TableFault unreadable(IOException failure) {
        return new TableFault(Kind.UNREADABLE, 0, "The file cannot be read: " + TextFiles.cause(failure) + ".");
    }

    public Kind kind() {
        return kind;
    }

    public int line() {
        return line;
    }
}
