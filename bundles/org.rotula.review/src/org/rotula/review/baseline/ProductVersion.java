package org.rotula.review.baseline;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Collections;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The product's version, which is that of this plug-in. */
public final class ProductVersion {
    private static final String BUNDLE = "org.rotula.review";

    private ProductVersion() {}

    /** With the mark of the build; nothing where the plug-in has lost its manifest. */
    public static Optional<String> full() {
        try {
            for (URL url :
                    Collections.list(ProductVersion.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
                try (InputStream stream = url.openStream()) {
                    Attributes headers = new Manifest(stream).getMainAttributes();
                    if (BUNDLE.equals(headers.getValue("Bundle-SymbolicName"))) {
                        return Optional.ofNullable(headers.getValue("Bundle-Version"));
                    }
                }
            }
            return Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The three numbers alone, which are the same for every build of a release. */
    public static String release() {
        return full().map(version -> version.replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1"))
                .orElse("unknown");
    }
}
