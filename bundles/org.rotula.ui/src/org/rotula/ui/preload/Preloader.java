package org.rotula.ui.preload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads the classes that a {@link ClassRecorder} has listed. Loading a class would start its bundle and those of its
 * supertypes, and an activator may depend on its moment or its thread. So a class waits until somebody else has started
 * each of them that has an activator. It is not linked: that loads further classes under a lock, which can deadlock with
 * an activator.
 */
final class Preloader implements Runnable, SynchronousBundleListener {
    /** When no bundle has started for this long, the classes that still wait are not needed. */
    private static final int PATIENCE_SECONDS = 10;

    private final BundleContext context;
    private final Path list;
    private final Semaphore starts = new Semaphore(0);

    private record Entry(String name, Origin origin) {}

    /** What all classes with the same bundles share. */
    private record Origin(Bundle bundle, List<Bundle> awaited) {
        boolean isReady() {
            for (Bundle each : awaited) {
                if (each.getState() != Bundle.ACTIVE) {
                    return false;
                }
            }
            return true;
        }
    }

    Preloader(BundleContext context, Path list) {
        this.context = context;
        this.list = list;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STARTED) {
            starts.release();
        }
    }

    @Override
    public void run() {
        try {
            context.addBundleListener(this);
            List<Entry> waiting = read();
            do {
                starts.drainPermits();
                loadReady(waiting);
            } while (!waiting.isEmpty() && starts.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS));
            context.removeBundleListener(this);
        } catch (IOException | IllegalStateException | InterruptedException givenUp) {
            // The list cannot be read, or the framework has stopped. Each class is still loaded when it is needed.
        }
    }

    /** It leaves off when a bundle starts, whose classes are then likely to be needed sooner. */
    private void loadReady(List<Entry> waiting) {
        for (Iterator<Entry> entries = waiting.iterator(); entries.hasNext() && starts.availablePermits() == 0; ) {
            Entry entry = entries.next();
            if (entry.origin().isReady()) {
                entries.remove();
                load(entry);
            }
        }
    }

    private static void load(Entry entry) {
        BundleWiring wiring = entry.origin().bundle().adapt(BundleWiring.class);
        try {
            if (wiring != null) {
                Class.forName(entry.name(), false, wiring.getClassLoader());
            }
        } catch (ClassNotFoundException | LinkageError leftToItsUser) {
            // Whoever needs the class meets the same fault, and can tell what it means.
        }
    }

    /** A line is left out unless all its bundles are there. */
    private List<Entry> read() throws IOException {
        Map<String, Bundle> installed = new HashMap<>();
        for (Bundle bundle : context.getBundles()) {
            installed.put(bundle.getSymbolicName(), bundle);
        }
        Map<String, Optional<Origin>> origins = new HashMap<>();
        List<Entry> entries = new LinkedList<>();
        for (String line : Files.readAllLines(list)) {
            String[] nameAndBundles = line.split(" ", 2);
            if (nameAndBundles.length == 2) {
                origins.computeIfAbsent(nameAndBundles[1], bundles -> origin(bundles, installed))
                        .ifPresent(origin -> entries.add(new Entry(nameAndBundles[0], origin)));
            }
        }
        return entries;
    }

    private static Optional<Origin> origin(String bundles, Map<String, Bundle> installed) {
        String[] names = bundles.split(" ", -1);
        List<Bundle> awaited = new ArrayList<>();
        for (String name : names) {
            Bundle bundle = installed.get(name);
            if (bundle == null) {
                return Optional.empty();
            }
            if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATOR) != null) {
                awaited.add(bundle);
            }
        }
        return Optional.of(new Origin(installed.get(names[0]), awaited));
    }
}
