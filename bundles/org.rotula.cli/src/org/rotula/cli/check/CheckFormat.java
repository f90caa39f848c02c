package org.rotula.cli.check;

import java.util.Locale;

/** The values of {@code check --format}. */
enum CheckFormat {
    TEXT,
    JSON,
    SARIF,
    JUNIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
