package org.rotula.dsl.ide.server;

import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.xtext.resource.XtextResourceSet;

/**
 * Gives Xtext's builder empty resources. The checker reads and parses each file itself, with the encodings and limits of
 * the command line, so a parse by the builder would be a second one without them.
 */
final class UnparsedResources extends XtextResourceSet {
    @Override
    public Resource createResource(URI address, String contentType) {
        Resource resource = new ResourceImpl(address) {
            @Override
            public void load(Map<?, ?> options) {
                setLoaded(true);
            }
        };
        getResources().add(resource);
        return resource;
    }
}
