package org.rotula.ui.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.rotula.ui.workspace.Designs;

/**
 * Tells the checks which saved designs have changed. It does not check them itself: a build holds the workspace, and
 * a long check would keep the user from saving.
 */
public final class DesignBuilder extends IncrementalProjectBuilder {
    private static final int NEW_TEXT = IResourceDelta.CONTENT | IResourceDelta.REPLACED;

    @Override
    protected IProject @Nullable [] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
            throws CoreException {
        LiveChecks checks =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getService(LiveChecks.class) : null;
        if (checks != null) {
            IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
            checks.saved(delta == null ? Designs.files() : changedDesigns(delta));
        }
        return null;
    }

    private static List<IFile> changedDesigns(IResourceDelta delta) throws CoreException {
        List<IFile> changed = new ArrayList<>();
        delta.accept(member -> {
            boolean newText = member.getKind() == IResourceDelta.ADDED || (member.getFlags() & NEW_TEXT) != 0;
            if (newText && Designs.contains(member.getResource())) {
                changed.add((IFile) member.getResource());
            }
            return true;
        });
        return changed;
    }
}
