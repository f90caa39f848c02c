package org.rotula.analysis.internal;

/** Puts an unexpected exception into a few words, because no stack trace reaches a user. */
public final class Failures {
    private Failures() {}

    /** Its message and its kind, with no full stop. */
    public static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        if (failure.getMessage() == null && cause != null) {
            return describe(cause);
        }
        String kind = failure.getClass().getSimpleName();
        String message = failure.getMessage();
        return message == null || message.isBlank()
                ? kind
                : message.strip().lines().findFirst().orElse("") + " (" + kind + ")";
    }
}
