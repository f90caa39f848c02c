package org.rotula.cli.output;

/** Ends a command with a message and {@link ExitCode#CANNOT_RUN}. */
public final class CannotRun extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason follows "rotula: ". */
    public CannotRun(String reason) {
        super(reason);
    }
}
