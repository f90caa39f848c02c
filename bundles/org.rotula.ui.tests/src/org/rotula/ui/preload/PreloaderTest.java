package org.rotula.ui.preload;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.rotula.ui.testing.WorkbenchFixture;

/** Each test names classes that nothing else loads, and the recorder tells which have been loaded. */
class PreloaderTest extends WorkbenchFixture {
    private static final String GUAVA = "com.google.guava";

    /** Whatever is registered through it ends with the test. */
    private Bundle owner;

    private ClassRecorder recorder;

    @BeforeEach
    void record() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "preloading.test");
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, manifest).close();
        owner = Platform.getBundle(Platform.PI_RUNTIME)
                .getBundleContext()
                .installBundle("preloading.test", new ByteArrayInputStream(jar.toByteArray()));
        owner.start();
        recorder = new ClassRecorder(owner.getBundleContext());
    }

    @AfterEach
    void uninstall() throws Exception {
        owner.uninstall();
    }

    @Test
    void aClassIsRecordedWithTheBundlesOfItsSupertypes() throws Exception {
        String dialog = "org.eclipse.ui.dialogs.TwoPaneElementSelector";
        Platform.getBundle("org.eclipse.ui.workbench").loadClass(dialog);
        assertTrue(recorded().contains(dialog + " org.eclipse.ui.workbench org.eclipse.jface"));
    }

    @Test
    void damagedLinesAreLeftOut() throws Exception {
        String sound = "com.google.common.graph.Traverser " + GUAVA;
        List<String> lines = List.of(
                "",
                GUAVA,
                "no.Such " + GUAVA,
                "com.google.common.net.PercentEscaper " + GUAVA + " no.such.bundle",
                sound);
        preloader(lines).run();
        assertEquals(
                List.of(sound),
                recorded().stream()
                        .filter(line -> line.contains("Traverser") || line.contains("PercentEscaper"))
                        .toList());
    }

    @Test
    void aClassWaitsUntilSomebodyElseHasRunTheActivatorsThatItWouldRun() throws Exception {
        Bundle lazy = Platform.getBundle("org.eclipse.equinox.security");
        String own = "org.eclipse.equinox.security.storage.EncodingUtils " + lazy.getSymbolicName();
        String derived = "com.google.common.net.MediaType " + GUAVA;
        String free = "com.google.common.net.HostAndPort " + GUAVA;
        Thread thread = new Thread(preloader(List.of(own, derived + " " + lazy.getSymbolicName(), free)));
        thread.start();
        await(true, () -> recorded().contains(free));
        assertNotEquals(Bundle.ACTIVE, lazy.getState());
        assertFalse(recorded().contains(own) || recorded().contains(derived));

        lazy.start(Bundle.START_TRANSIENT);
        thread.join();
        assertTrue(recorded().containsAll(List.of(own, derived)));
    }

    private Preloader preloader(List<String> lines) throws IOException {
        return new Preloader(owner.getBundleContext(), Files.write(folder.resolve("given.txt"), lines));
    }

    private List<String> recorded() throws IOException {
        Path list = folder.resolve("recorded.txt");
        recorder.save(list);
        return Files.readAllLines(list);
    }
}
