package org.rotula.ui.views;

import java.util.ArrayList;
import java.util.List;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.model.problems.Problem;

/** An assessment in a few words. */
final class Summaries {
    private Summaries() {}

    /** As in "2 errors, 1 warning"; empty where there are no problems. */
    static String problems(FileAssessment assessment) {
        long errors = assessment.problems().stream().filter(Problem::isError).count();
        long warnings =
                assessment.problems().stream().filter(Problem::isWarning).count();
        long accepted = assessment.problems().size() - errors - warnings;
        List<String> counts = new ArrayList<>();
        if (errors > 0) {
            counts.add(errors + (errors == 1 ? " error" : " errors"));
        }
        if (warnings > 0) {
            counts.add(warnings + (warnings == 1 ? " warning" : " warnings"));
        }
        if (accepted > 0) {
            counts.add(accepted + " accepted");
        }
        return String.join(", ", counts);
    }
}
