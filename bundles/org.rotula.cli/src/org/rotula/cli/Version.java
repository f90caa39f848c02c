package org.rotula.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import picocli.CommandLine.IVersionProvider;

/** The product's version, which is that of this plug-in. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        for (URL url : Collections.list(Version.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
            try (InputStream stream = url.openStream()) {
                Attributes headers = new Manifest(stream).getMainAttributes();
                if (Version.class.getPackageName().equals(headers.getValue("Bundle-SymbolicName"))) {
                    return new String[] {"Rotula " + headers.getValue("Bundle-Version")};
                }
            }
        }
        return new String[] {"Rotula, of an unknown version"};
    }
}
