package org.rotula.model.problems;

/**
 * Something that the user should know about, on the statement that they would change.
 *
 * @param code stable from release to release, for scripts to match
 * @param message whole sentences: the value, the limit and a way out
 */
public record Problem(Location location, Severity severity, String code, String message) {
    /** A problem that fails a check of the design. */
    public static Problem error(Location location, String code, String message) {
        return new Problem(location, Severity.ERROR, code, message);
    }

    /** A problem that does not fail a check of the design. */
    public static Problem warning(Location location, String code, String message) {
        return new Problem(location, Severity.WARNING, code, message);
    }

    /** Whether the severity is that of an error. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether the severity is that of a warning. */
    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    /** In the form that compilers print. */
    @Override
    public String toString() {
        return location + ": " + severity.label() + ": " + message + " [" + code + "]";
    }
}
