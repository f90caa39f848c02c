package org.rotula.report.document;

import java.util.List;

/**
 * A report, before it has a file format.
 *
 * @param subject the mechanisms that it is about
 * @param failures a sentence for each section that could not be written
 */
public record Document(String title, String subject, List<String> failures, List<Part> parts) {
    /** Copies the lists. */
    public Document {
        failures = List.copyOf(failures);
        parts = List.copyOf(parts);
    }

    /** One chapter. Its number counts from 1. */
    public record Part(int number, String title, List<Block> blocks) {
        /** Copies the list. */
        public Part {
            blocks = List.copyOf(blocks);
        }

        /** The number and the title. */
        public String heading() {
            return number + "  " + title;
        }
    }
}
