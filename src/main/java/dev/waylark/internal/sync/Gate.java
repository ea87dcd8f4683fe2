package dev.waylark.internal.sync;

import dev.waylark.internal.prompt.PromptHook;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts the threads that use a connection's native state outside its lock. Closing shuts the gate, and the last thread
 * out tears the connection down, so nothing is ever freed under a thread that still uses it.
 */
public final class Gate {
    private static final int CLOSING = Integer.MIN_VALUE;

    public final PromptHook promptHook = new PromptHook();

    private final AtomicInteger state = new AtomicInteger();
    private volatile @Nullable Runnable teardown;

    /** The thread that is tearing down. To it the connection is still open, so that it can send destructors. */
    private volatile @Nullable Thread closer;

    /** Repeats the bit in the state, to be read without following a pointer. */
    private volatile boolean closing;

    public boolean isClosing() {
        return closing;
    }

    /** Whether the connection is closed to the calling thread. */
    public boolean isShut() {
        return closing && closer != Thread.currentThread();
    }

    /** Whether another thread is inside beside the caller. */
    public boolean isShared() {
        return (state.get() & ~CLOSING) > 1;
    }

    public void requireOpen(String action) {
        if (isShut()) {
            throw closed(action);
        }
    }

    public void enter(String action) {
        if (!tryEnter()) {
            throw closed(action);
        }
    }

    public boolean tryEnter() {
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

    public void exit() {
        if (closer != Thread.currentThread() && state.decrementAndGet() == CLOSING) {
            closer = Thread.currentThread();
            try {
                Objects.requireNonNull(teardown).run();
            } finally {
                closer = null;
            }
        }
    }

    /** Lets no more threads in, and leaves the last one out a job. The caller is inside. */
    public void shut(Runnable lastJob) {
        teardown = lastJob;
        closing = true;
        int inside;
        do {
            inside = state.get();
        } while (!state.compareAndSet(inside, inside | CLOSING));
    }

    private IllegalStateException closed(String action) {
        return new IllegalStateException(
                "Cannot " + action + ": the display is closed." + promptHook.adviseWhenClosed());
    }
}
