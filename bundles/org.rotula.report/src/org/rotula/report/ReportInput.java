package org.rotula.report;

import java.util.List;
import org.rotula.analysis.result.Amount;
import org.rotula.analysis.result.ElementAssessment;
import org.rotula.analysis.result.FileAssessment;

/**
 * What a report is about.
 *
 * @noimplement later releases may add methods
 */
public interface ReportInput {
    /** The checked designs, in the order in which they were given. */
    List<FileAssessment> designs();

    /** The elements of all designs. */
    default List<ElementAssessment> elements() {
        return designs().stream().flatMap(design -> design.elements().stream()).toList();
    }

    /** Whether the reader wants inch-pound units, not metric ones. */
    boolean inchPound();

    /** The amount in the units that the reader wants. */
    Amount show(Amount amount);

    /**
     * A file name or message of the assessment, with its paths made relative to the designs' common folder, so that it
     * tells nothing of the machine.
     */
    String portable(String text);
}
