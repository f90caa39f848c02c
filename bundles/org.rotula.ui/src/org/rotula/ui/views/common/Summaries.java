package org.rotula.ui.views.common;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.model.problems.Problem;

/** Assessments in a few words. */
public final class Summaries {
    private Summaries() {}

    /** As in "3 pass, 1 fail; 2 errors". */
    public static String of(List<FileAssessment> assessments) {
        String verdicts = assessments.stream()
                .flatMap(assessment -> assessment.elements().stream())
                .collect(Collectors.groupingBy(ElementAssessment::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", "));
        String problems = count(assessments.stream()
                .flatMap(assessment -> assessment.problems().stream())
                .toList());
        return (verdicts.isEmpty() ? "" : verdicts + "; ") + (problems.isEmpty() ? "no problems" : problems);
    }

    /** As in "2 errors, 1 warning"; empty where there are no problems. */
    public static String problems(FileAssessment assessment) {
        return count(assessment.problems());
    }

    private static String count(List<Problem> problems) {
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.stream().filter(Problem::isWarning).count();
        long accepted = problems.size() - errors - warnings;
        List<String> counts = new ArrayList<>();
        if (errors > 0) {
            counts.add(Wording.count(errors, "error"));
        }
        if (warnings > 0) {
            counts.add(Wording.count(warnings, "warning"));
        }
        if (accepted > 0) {
            counts.add(Wording.count(accepted, "accepted finding"));
        }
        return String.join(", ", counts);
    }
}
