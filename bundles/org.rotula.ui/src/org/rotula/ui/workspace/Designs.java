package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * The user's files, as links in one project that lives in the workspace. So they can carry markers, and nothing is
 * written beside them.
 */
public final class Designs {
    private static final String NAME_MATCHER = "org.eclipse.core.resources.regexFilterMatcher";

    private Designs() {}

    /** The project, which exists once something has been opened. */
    public static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Designs");
    }

    /** Whether this is one of the user's files, and not one of the project's own. */
    public static boolean contains(IResource resource) {
        return resource instanceof IFile
                && project().equals(resource.getProject())
                && resource.isLinked(IResource.CHECK_ANCESTORS);
    }

    /** All files, those nearest the top first. */
    public static List<IFile> files() throws CoreException {
        List<IFile> files = new ArrayList<>();
        if (project().isAccessible()) {
            project().accept(resource -> {
                if (contains(resource)) {
                    files.add((IFile) resource);
                }
                return true;
            });
        }
        files.sort(Comparator.comparingInt((IFile file) -> file.getFullPath().segmentCount())
                .thenComparing(file -> file.getFullPath().toString()));
        return files;
    }

    /** Takes in what other programs have changed. */
    public static void refresh(IProgressMonitor monitor) throws CoreException {
        project().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        detectEncodings();
    }

    /** Removes all links. The files that they stand for are not touched. */
    static void clear(IProgressMonitor monitor) throws CoreException {
        for (IResource member : open().members()) {
            if (member.isLinked() || member.isVirtual()) {
                member.delete(true, monitor);
            }
        }
    }

    /** Links the designs in a folder and in the folders below it, hidden ones apart. */
    static void linkFolder(Path folder, IProgressMonitor monitor) throws CoreException {
        IFolder link = unusedFolder(folder);
        filter(link, IResourceFilterDescription.INCLUDE_ONLY | IResourceFilterDescription.FILES, "(?i)[^.].*\\.mech");
        filter(link, IResourceFilterDescription.EXCLUDE_ALL | IResourceFilterDescription.FOLDERS, "\\..*");
        link.createLink(IPath.fromPath(folder), IResource.NONE, monitor);
        detectEncodings();
    }

    /** Links one file, unless it is there already. Its folder is not read: it may be a whole home folder. */
    static IFile linkFile(Path file, IProgressMonitor monitor) throws CoreException {
        IPath location = IPath.fromPath(file);
        open().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        IFolder group = null;
        for (IFile known : files()) {
            if (location.equals(known.getLocation())) {
                return known;
            }
            if (known.isLinked()
                    && file.getParent().equals(known.getLocation().toPath().getParent())) {
                group = (IFolder) known.getParent();
            }
        }
        if (group == null) {
            group = unusedFolder(file.getParent());
            group.create(IResource.VIRTUAL, true, monitor);
        }
        IFile link = group.getFile(location.lastSegment());
        link.createLink(location, IResource.NONE, monitor);
        return link;
    }

    /** This cannot wait until a file is opened, since the Problems view opens editors by itself. */
    private static void detectEncodings() throws CoreException {
        for (IFile file : files()) {
            try {
                Encodings.detect(file);
            } catch (IOException unreadable) {
                // The file's check reports this as its problem.
            }
        }
    }

    private static IProject open() throws CoreException {
        IProject project = project();
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    private static IFolder unusedFolder(Path folder) throws CoreException {
        IProject project = open();
        String name = Objects.toString(folder.getFileName(), "root");
        String free = name;
        for (int n = 2; project.findMember(free) != null; n++) {
            free = name + " (" + n + ")";
        }
        return project.getFolder(free);
    }

    private static void filter(IFolder folder, int kind, String names) throws CoreException {
        var matcher = new FileInfoMatcherDescription(NAME_MATCHER, names);
        folder.createFilter(kind | IResourceFilterDescription.INHERITABLE, matcher, IResource.NONE, null);
    }
}
