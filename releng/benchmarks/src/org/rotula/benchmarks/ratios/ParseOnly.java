package org.rotula.benchmarks.ratios;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.rotula.dsl.MechStandaloneSetup;

/** The baseline of a cold start: it starts the injector and parses a file. */
public final class ParseOnly {
    private ParseOnly() {}

    public static void main(String[] arguments) throws IOException {
        Injector injector = new MechStandaloneSetup().createInjectorAndDoEMFRegistration();
        XtextResource resource = injector.getInstance(XtextResource.class);
        resource.setURI(URI.createFileURI(arguments[0]));
        try (InputStream text = Files.newInputStream(Path.of(arguments[0]))) {
            resource.load(text, Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        }
        System.exit(resource.getErrors().isEmpty() && !resource.getContents().isEmpty() ? 0 : 1);
    }
}
