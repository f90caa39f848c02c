package org.rotula.cli.output;

/** What a command's exit code says. */
public final class ExitCode {
    /** No error. */
    public static final int OK = 0;

    /** Errors in a design, a catalog or their text. */
    public static final int ERRORS = 1;

    /** The command could not run. */
    public static final int CANNOT_RUN = 2;

    private ExitCode() {}
}
