package org.rotula.ui.preload;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleReference;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.osgi.framework.hooks.weaving.WovenClassListener;
import org.rotula.model.text.AtomicFiles;

/**
 * Notes the classes that bundles load, in order. Each gets a line with its name, its bundle, and the other bundles that
 * its supertypes are in. It is a service, so that the window can tell it of the first editor.
 */
public final class ClassRecorder implements WovenClassListener {
    /** The first check and the views' first results come this soon after the editor. */
    private static final Duration AFTER_EDITOR = Duration.ofSeconds(2);

    private final Queue<Class<?>> classes = new ConcurrentLinkedQueue<>();
    private volatile Instant end = Instant.MAX;

    ClassRecorder(BundleContext context) {
        // The framework reports only the classes that it has shown to a hook.
        context.registerService(WeavingHook.class, unchanged -> {}, null);
        context.registerService(
                new String[] {WovenClassListener.class.getName(), ClassRecorder.class.getName()}, this, null);
    }

    @Override
    public void modified(WovenClass woven) {
        if (woven.getState() == WovenClass.DEFINED && Instant.now().isBefore(end)) {
            classes.add(woven.getDefinedClass());
        }
    }

    /** The start is nearly over once the first editor is open. */
    public void editorOpened() {
        if (!isComplete()) {
            end = Instant.now().plus(AFTER_EDITOR);
        }
    }

    /** A run without an editor lacks the classes that matter most. */
    boolean isComplete() {
        return !end.equals(Instant.MAX);
    }

    void save(Path list) throws IOException {
        String text = classes.stream().map(ClassRecorder::line).collect(Collectors.joining());
        AtomicFiles.write(list, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String line(Class<?> type) {
        Set<String> bundles = new LinkedHashSet<>();
        addBundles(type, bundles);
        return type.getName() + " " + String.join(" ", bundles) + "\n";
    }

    private static void addBundles(Class<?> type, Set<String> bundles) {
        if (type != null && type.getClassLoader() instanceof BundleReference loader) {
            bundles.add(loader.getBundle().getSymbolicName());
            addBundles(type.getSuperclass(), bundles);
            for (Class<?> implemented : type.getInterfaces()) {
                addBundles(implemented, bundles);
            }
        }
    }
}
