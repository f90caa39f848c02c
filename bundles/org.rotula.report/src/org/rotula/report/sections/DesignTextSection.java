package org.rotula.report.sections;

import org.rotula.analysis.result.FileAssessment;
import org.rotula.report.Chapter;
import org.rotula.report.ReportInput;
import org.rotula.report.ReportSection;

/** The text of each design, as it was checked. */
public final class DesignTextSection implements ReportSection {
    @Override
    public void write(ReportInput input, Chapter chapter) {
        for (FileAssessment design : input.designs()) {
            if (!design.text().isBlank()) {
                chapter.heading(input.portable(design.file()));
                chapter.listing(1, design.text().lines().toList());
            }
        }
    }
}
