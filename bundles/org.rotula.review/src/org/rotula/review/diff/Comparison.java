package org.rotula.review.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rotula.review.baseline.Snapshot;
import org.rotula.review.baseline.Subject;

/**
 * How two snapshots differ in meaning. Layout, order, names of values and choice of units are no difference.
 *
 * @param differences by file and name
 * @param unchanged the number of elements and linkages whose results are the same
 */
public record Comparison(String productBefore, String productAfter, List<Difference> differences, int unchanged) {
    /** The share by which a number may move unless the user says otherwise. */
    public static final double USUAL_TOLERANCE = 0.001;

    /** Copies the list. */
    public Comparison {
        differences = List.copyOf(differences);
    }

    /** Compares. The tolerance is a share of the larger number; a verdict or a status that changes always counts. */
    public static Comparison of(Snapshot before, Snapshot after, double tolerance) {
        SubjectComparison subjects =
                new SubjectComparison(tolerance, !before.product().equals(after.product()));
        Map<Subject, Subject> earlier = new IdentityHashMap<>();
        List<Subject> removed = new ArrayList<>(before.subjects());
        List<Subject> added = new ArrayList<>(after.subjects());
        pair(removed, added, subject -> List.of(subject.file(), subject.kind(), subject.name()), earlier);
        // What is left may have moved to another file.
        pair(removed, added, subject -> List.of(subject.kind(), subject.name()), earlier);

        List<Difference> differences = new ArrayList<>();
        int unchanged = 0;
        for (Map.Entry<Subject, Subject> pair : earlier.entrySet()) {
            Optional<Difference> difference = subjects.between(pair.getValue(), pair.getKey());
            difference.ifPresent(differences::add);
            unchanged += difference.isEmpty() && !pair.getKey().isFile() ? 1 : 0;
        }
        removed.forEach(subject ->
                SubjectComparison.alone(subject, Difference.Presence.REMOVED).ifPresent(differences::add));
        added.forEach(subject ->
                SubjectComparison.alone(subject, Difference.Presence.ADDED).ifPresent(differences::add));
        differences.sort(Comparator.comparing(Difference::subject, Subject.ORDER));
        return new Comparison(before.product(), after.product(), differences, unchanged);
    }

    /** Whether anything has got worse. */
    public boolean isWorse() {
        return differences.stream().anyMatch(difference -> difference.trend() == Trend.WORSE);
    }

    /** Takes out of both lists the subjects whose key occurs once in each. */
    private static void pair(
            List<Subject> before,
            List<Subject> after,
            Function<Subject, List<String>> key,
            Map<Subject, Subject> earlier) {
        Map<List<String>, List<Subject>> old = before.stream().collect(Collectors.groupingBy(key));
        Set<List<String>> paired = new HashSet<>();
        after.stream().collect(Collectors.groupingBy(key)).forEach((name, now) -> {
            List<Subject> then = old.getOrDefault(name, List.of());
            if (now.size() == 1 && then.size() == 1) {
                earlier.put(now.get(0), then.get(0));
                paired.add(name);
            }
        });
        before.removeIf(subject -> paired.contains(key.apply(subject)));
        after.removeIf(subject -> paired.contains(key.apply(subject)));
    }
}
