package dev.waylark.rigs;

import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which real compositors have run during a test. The launcher starts them too, so this needs no JUnit. */
final class Census {
    private static final Set<RealCompositor> RUNNING = ConcurrentHashMap.newKeySet();
    private static final Set<Desktop> MET = ConcurrentHashMap.newKeySet();

    private Census() {}

    static void started(RealCompositor compositor) {
        RUNNING.add(compositor);
        MET.add(compositor.desktop());
    }

    static void stopped(RealCompositor compositor) {
        RUNNING.remove(compositor);
    }

    /** Forgets those that no longer run. */
    static void begin() {
        MET.clear();
        RUNNING.forEach(compositor -> MET.add(compositor.desktop()));
    }

    static Set<Desktop> met() {
        return Set.copyOf(MET);
    }
}
