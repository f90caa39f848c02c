package org.rotula.ui.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.rotula.dsl.source.DesignLoader;

/**
 * The user's files, as links in one project that lives in the workspace. So they can carry markers, and nothing is
 * written beside them.
 */
public final class Designs {
    private static final String BUILDER = "org.rotula.ui.builder";
    private static final String NAME_MATCHER = "org.eclipse.core.resources.regexFilterMatcher";

    private Designs() {}

    /** The project, which exists once something has been opened. */
    public static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Designs");
    }

    /** Whether this is one of the user's designs, and neither a table nor one of the project's own files. */
    public static boolean contains(IResource resource) {
        return isUsersFile(resource) && !isTable(resource.getName());
    }

    /** A table is linked only to carry the markers of its faults, or to be edited. It is not checked as a design. */
    public static boolean isTable(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    /** All designs, those nearest the top first. */
    public static List<IFile> files() throws CoreException {
        return usersFiles().stream().filter(Designs::contains).toList();
    }

    /** The folders that were opened as a whole. */
    public static List<Path> folders() throws CoreException {
        return Stream.of(project().isAccessible() ? project().members() : new IResource[0])
                .filter(member -> member.isLinked() && member.getLocation() != null)
                .map(member -> member.getLocation().toPath())
                .toList();
    }

    /** The link to a file, by whichever path the file is reached. Two links would mean two editors of one text. */
    public static Optional<IFile> find(Path file) throws CoreException {
        Path identity = DesignLoader.identity(file);
        return usersFiles().stream()
                .filter(known -> known.getLocation() != null
                        && identity.equals(
                                DesignLoader.identity(known.getLocation().toPath())))
                .findFirst();
    }

    /** The link to a file, which is made if there is none. It may wait for other work, so it is not for the UI thread. */
    public static IFile link(Path file) throws CoreException {
        Optional<IFile> known = find(file);
        if (known.isPresent()) {
            return known.get();
        }
        List<IFile> made = new ArrayList<>();
        ICoreRunnable linking = monitor -> {
            made.add(linkFile(file.toAbsolutePath().normalize(), monitor));
            detectEncodings(made);
        };
        ResourcesPlugin.getWorkspace().run(linking, null);
        return made.get(0);
    }

    /** Takes in what other programs have changed, added or removed. */
    public static void refresh(IProgressMonitor monitor) throws CoreException {
        project().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        detectEncodings(usersFiles());
    }

    /** Takes in what other programs have done to the files that are known. It reads no folder, so it is quick. */
    public static void refreshKnown(IProgressMonitor monitor) throws CoreException {
        for (IFile file : usersFiles()) {
            if (!file.isSynchronized(IResource.DEPTH_ZERO)) {
                file.refreshLocal(IResource.DEPTH_ZERO, monitor);
                detectEncodings(List.of(file));
            }
        }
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
        detectEncodings(files());
    }

    /** Links one file, unless it is there already. Its folder is not read: it may be a whole home folder. */
    static IFile linkFile(Path file, IProgressMonitor monitor) throws CoreException {
        IPath location = IPath.fromPath(file);
        open().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        Optional<IFile> linked = find(file);
        if (linked.isPresent()) {
            return linked.get();
        }
        IFolder group = null;
        for (IFile known : usersFiles()) {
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

    private static boolean isUsersFile(IResource resource) {
        return resource instanceof IFile
                && project().equals(resource.getProject())
                && resource.isLinked(IResource.CHECK_ANCESTORS);
    }

    private static List<IFile> usersFiles() throws CoreException {
        List<IFile> files = new ArrayList<>();
        if (project().isAccessible()) {
            project().accept(resource -> {
                if (isUsersFile(resource)) {
                    files.add((IFile) resource);
                }
                return true;
            });
        }
        files.sort(Comparator.comparingInt((IFile file) -> file.getFullPath().segmentCount())
                .thenComparing(file -> file.getFullPath().toString()));
        return files;
    }

    /** This cannot wait until a file is opened, since the Problems view opens editors by itself. */
    private static void detectEncodings(List<IFile> files) throws CoreException {
        for (IFile file : files) {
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
        IProjectDescription description = project.getDescription();
        if (description.getBuildSpec().length == 0) {
            ICommand builder = description.newCommand();
            builder.setBuilderName(BUILDER);
            description.setBuildSpec(new ICommand[] {builder});
            project.setDescription(description, null);
        }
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
