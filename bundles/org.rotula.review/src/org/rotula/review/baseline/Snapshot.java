package org.rotula.review.baseline;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * The results of some designs, fresh from a check or read from a baseline.
 *
 * @param product the version of Rotula that worked them out
 */
public record Snapshot(String product, List<Subject> subjects) {
    /** Puts the subjects in order. */
    public Snapshot {
        subjects = subjects.stream().sorted(Subject.ORDER).toList();
    }

    /** The design files, in order. */
    public List<String> files() {
        return subjects.stream().map(Subject::file).distinct().toList();
    }

    /**
     * What to compare a single design with: all, where this holds one file, and else the file whose stored path is the
     * longest end of the design's path. Nothing is left where there is no such file.
     */
    public Snapshot narrowedTo(Path design) {
        if (files().size() == 1) {
            return this;
        }
        String path = Snapshots.slashed(design.toAbsolutePath().normalize());
        String match = files().stream()
                .filter(file -> ("/" + path).endsWith("/" + file))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return new Snapshot(
                product,
                subjects.stream()
                        .filter(subject -> subject.file().equals(match))
                        .toList());
    }
}
