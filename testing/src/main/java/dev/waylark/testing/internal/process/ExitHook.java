package dev.waylark.testing.internal.process;

import java.util.ArrayDeque;
import java.util.Deque;

/** A clean-up that runs once: on close, or else when the JVM exits, where the newest runs first. */
public final class ExitHook implements AutoCloseable {
    private static final Deque<ExitHook> OPEN = new ArrayDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ExitHook::closeAll, "waylark-testing-exit"));
    }

    private final Runnable cleanUp;
    private boolean done;

    public ExitHook(Runnable cleanUp) {
        this.cleanUp = cleanUp;
        synchronized (OPEN) {
            OPEN.push(this);
        }
    }

    private static void closeAll() {
        ExitHook[] open;
        synchronized (OPEN) {
            open = OPEN.toArray(ExitHook[]::new);
        }
        for (ExitHook hook : open) {
            try {
                hook.close();
            } catch (RuntimeException e) {
                System.err.println("cannot clean up: " + e);
            }
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (!done) {
                done = true;
                cleanUp.run();
            }
        } finally {
            synchronized (OPEN) {
                OPEN.remove(this);
            }
        }
    }
}
