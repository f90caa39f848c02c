package org.rotula.ui.views;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.rotula.ui.workspace.Designs;

/** The designs, under those folders that lead to one. */
final class DesignTree implements ITreeContentProvider {
    private final Map<Object, Set<IResource>> children = new HashMap<>();

    @Override
    public Object[] getElements(Object project) {
        children.clear();
        try {
            Designs.files().forEach(this::add);
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
        return getChildren(project);
    }

    @Override
    public Object[] getChildren(Object folder) {
        return children.getOrDefault(folder, Set.of()).toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
        return ((IResource) element).getParent();
    }

    @Override
    public boolean hasChildren(Object element) {
        return children.containsKey(element);
    }

    private void add(IResource file) {
        for (IResource member = file; member.getType() != IResource.PROJECT; member = member.getParent()) {
            children.computeIfAbsent(member.getParent(), folder -> new LinkedHashSet<>())
                    .add(member);
        }
    }
}
