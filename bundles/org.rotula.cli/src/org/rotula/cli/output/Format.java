package org.rotula.cli.output;

import java.util.Locale;

/** The values of {@code --format} that most commands take. */
public enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
