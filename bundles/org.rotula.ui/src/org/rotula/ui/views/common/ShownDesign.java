package org.rotula.ui.views.common;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.rotula.analysis.result.FileAssessment;

/**
 * A design with its latest assessment.
 *
 * @param current false where the text, or a file that it reads, has changed since, and a new check is on its way
 */
public record ShownDesign(IFile file, FileAssessment assessment, boolean current) {
    /** Where the file is stored. */
    public Path path() {
        return Path.of(assessment.file());
    }

    /** A view's heading, or in its place the warning that what the view shows is out of date. */
    public String heading(String whenCurrent) {
        return current ? whenCurrent : "Out of date: " + file.getName() + " is being checked\u2026";
    }
}
