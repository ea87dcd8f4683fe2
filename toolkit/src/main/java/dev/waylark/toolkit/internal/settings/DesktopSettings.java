package dev.waylark.toolkit.internal.settings;

import dev.waylark.WaylandException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** One toolkit's view of the desktop's settings. Nothing is read until somebody asks, and nobody ever waits for it. */
public final class DesktopSettings implements AutoCloseable {
    private final @Nullable Map<String, String> environment;
    private final Executor loop;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Watcher watcher;
    private volatile @Nullable Preferences current;
    private volatile boolean closed;

    /** The executor runs tasks on the toolkit's thread, which is the one that calls the methods here. */
    public DesktopSettings(Executor loop) {
        this(null, loop);
    }

    /** Null stands for this process's environment, which takes a millisecond to fetch. */
    DesktopSettings(@Nullable Map<String, String> environment, Executor loop) {
        this.environment = environment;
        this.loop = loop;
    }

    /** Loads what {@link #current} needs, on any thread. It reads no file. */
    public static void preload() {
        var _ = new Preferences(new Sources(System.getenv()).atOnce());
        var _ = Watcher.class.getNestMembers();
    }

    /** The best that is known so far: at first the desktop's defaults, and soon what its files say. */
    public Preferences current() {
        Preferences known = current;
        if (known == null) {
            Sources sources = new Sources(environment == null ? System.getenv() : environment);
            Map<Setting, String> values = sources.atOnce();
            known = new Preferences(values);
            current = known;
            if (!closed) {
                watcher = new Watcher(sources, values, this);
                watcher.start();
            }
        }
        return known;
    }

    /** Asks the portal too, and follows changes from now on. That loads a library, so a first frame should not wait for it. */
    public void follow() {
        current();
        if (watcher != null) {
            watcher.follow();
        }
    }

    /** The listener runs after {@link #current} has changed. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void close() {
        closed = true;
        listeners.clear();
        if (watcher != null) {
            watcher.end();
        }
    }

    /** Called on the watcher's thread. */
    void publish(Preferences changed) {
        current = changed;
        try {
            loop.execute(new Runnable() {
                @Override
                public void run() {
                    for (Runnable listener : List.copyOf(listeners)) {
                        listener.run();
                    }
                }
            });
        } catch (IllegalStateException | WaylandException ignored) {
            // The display has closed or failed, and there is nobody left to tell.
        }
    }
}
