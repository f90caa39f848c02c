package org.rotula.ui.checking;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.rotula.analysis.result.FileAssessment;
import org.rotula.model.problems.Location;
import org.rotula.model.problems.Problem;

/** Turns an assessment's problems into markers, which the editor and the Problems view show. */
public final class Markers {
    public static final String TYPE = "org.rotula.ui.problem";

    /** The attribute that holds the problem's code. */
    public static final String CODE = "code";

    private Markers() {}

    /** Replaces the file's markers in one step, so that nothing flickers. */
    public static void update(IFile file, FileAssessment assessment) {
        ICoreRunnable replace = monitor -> {
            file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Problem problem : assessment.problems()) {
                file.createMarker(TYPE, attributes(problem, assessment));
            }
        };
        try {
            file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            if (file.exists()) {
                ILog.get().log(failure.getStatus());
            }
        }
    }

    private static Map<String, Object> attributes(Problem problem, FileAssessment assessment) {
        Location place = problem.location();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(CODE, problem.code());
        attributes.put(IMarker.USER_EDITABLE, false);
        attributes.put(
                IMarker.SEVERITY,
                switch (problem.severity()) {
                    case ERROR -> IMarker.SEVERITY_ERROR;
                    case WARNING -> IMarker.SEVERITY_WARNING;
                    case ACCEPTED -> IMarker.SEVERITY_INFO;
                });
        if (!place.file().equals(assessment.file())) {
            // Its place is in another file, such as a catalog, and means nothing in this text.
            attributes.put(IMarker.MESSAGE, place + ": " + problem.message());
            attributes.put(IMarker.LINE_NUMBER, 1);
            return attributes;
        }
        attributes.put(IMarker.MESSAGE, problem.message());
        attributes.put(IMarker.LINE_NUMBER, place.line());
        int end = Math.min(place.offset() + place.length(), assessment.text().length());
        if (end > place.offset()) {
            attributes.put(IMarker.CHAR_START, place.offset());
            attributes.put(IMarker.CHAR_END, end);
        }
        return attributes;
    }
}
