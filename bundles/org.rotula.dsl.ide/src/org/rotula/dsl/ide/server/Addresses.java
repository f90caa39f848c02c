package org.rotula.dsl.ide.server;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.util.UriExtensions;
import org.rotula.dsl.ide.files.Designs;

/** Turns Xtext's addresses into paths. */
final class Addresses {
    private Addresses() {}

    /** Nothing for a document that is no file. */
    static Optional<Path> path(URI address) {
        if (!address.isFile()) {
            return Optional.empty();
        }
        String host = "".equals(address.authority()) ? null : address.authority();
        URI plain = URI.createHierarchicalURI("file", host, address.device(), address.segments(), null, null);
        try {
            return Optional.of(Path.of(plain.toFileString()));
        } catch (InvalidPathException noFile) {
            return Optional.empty();
        }
    }

    /** Finds the designs of a workspace folder. */
    static void scan(URI folder, IAcceptor<URI> found) {
        path(folder).stream()
                .flatMap(root -> Designs.below(root, Integer.MAX_VALUE, () -> false).stream())
                .forEach(file ->
                        found.accept(new UriExtensions().withEmptyAuthority(URI.createFileURI(file.toString()))));
    }
}
