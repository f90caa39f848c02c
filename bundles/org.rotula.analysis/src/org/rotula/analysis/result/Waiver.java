package org.rotula.analysis.result;

import java.util.List;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;
import org.rotula.model.problems.Severity;

/**
 * An {@code accept} statement, and what it waives.
 *
 * @param findings the element's problems of that code, as they would be without it; empty where there are none
 */
public record Waiver(String code, String reason, Location location, List<Problem> findings) {
    /** Copies the list. */
    public Waiver {
        findings = List.copyOf(findings);
    }

    /** Whether it met a finding. */
    public boolean isInForce() {
        return !findings.isEmpty();
    }

    /** One of its findings as it stands among the problems: accepted, and with the reason. */
    @Internal
    public Problem shown(Problem finding) {
        return new Problem(
                finding.location(),
                Severity.ACCEPTED,
                finding.code(),
                finding.message() + " Accepted in line " + location.line() + ": \"" + reason + "\"");
    }
}
