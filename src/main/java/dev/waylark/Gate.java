package dev.waylark;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts the threads that use a connection's native state outside its lock. Closing shuts the gate, and the last thread
 * out tears the connection down, so nothing is ever freed under a thread that still uses it.
 */
final class Gate {
    private static final int CLOSING = Integer.MIN_VALUE;

    private final AtomicInteger state = new AtomicInteger();
    private final Runnable teardown;

    /** The thread that is tearing down. To it the connection is still open, so that it can send destructors. */
    private volatile @Nullable Thread closer;

    /** Repeats the bit in the state, to be read without following a pointer. */
    private volatile boolean closing;

    Gate(Runnable teardown) {
        this.teardown = teardown;
    }

    boolean isClosing() {
        return closing;
    }

    /** Whether the connection is closed to the calling thread. */
    boolean isShut() {
        return closing && closer != Thread.currentThread();
    }

    /** Whether another thread is inside beside the caller. */
    boolean isShared() {
        return (state.get() & ~CLOSING) > 1;
    }

    void requireOpen(String action) {
        if (isShut()) {
            throw closed(action);
        }
    }

    void enter(String action) {
        if (!tryEnter()) {
            throw closed(action);
        }
    }

    boolean tryEnter() {
        // A thread that got in and overflowed on its way out would keep the connection from ever closing.
        Stack.require(Stack.FOR_CLEAN_UP);
        while (true) {
            int inside = state.get();
            if (inside < 0) {
                return closer == Thread.currentThread();
            }
            if (state.compareAndSet(inside, inside + 1)) {
                return true;
            }
        }
    }

    void exit() {
        if (closer != Thread.currentThread() && state.decrementAndGet() == CLOSING) {
            closer = Thread.currentThread();
            try {
                teardown.run();
            } finally {
                closer = null;
            }
        }
    }

    /** Lets no more threads in. The caller is inside. */
    void shut() {
        closing = true;
        int inside;
        do {
            inside = state.get();
        } while (!state.compareAndSet(inside, inside | CLOSING));
    }

    private static IllegalStateException closed(String action) {
        return new IllegalStateException("Cannot " + action + ": the display is closed. Connect again.");
    }
}
