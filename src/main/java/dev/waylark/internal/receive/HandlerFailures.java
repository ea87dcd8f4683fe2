package dev.waylark.internal.receive;

import org.jspecify.annotations.Nullable;

/** What one queue's handlers have thrown, kept for the call that is dispatching. Used by that thread alone. */
public final class HandlerFailures {
    /** A handler that fails on every event must not fill the heap. */
    private static final int MAX_SUPPRESSED = 100;

    private @Nullable Throwable first;
    private int suppressed;

    public void add(Throwable failure) {
        if (first == null) {
            first = failure;
            suppressed = 0;
        } else if (first != failure && suppressed++ < MAX_SUPPRESSED) {
            first.addSuppressed(failure);
        }
    }

    public boolean isEmpty() {
        return first == null;
    }

    public @Nullable Throwable take() {
        Throwable taken = first;
        first = null;
        return taken;
    }

    /** Puts back what was taken, in the place of anything since. */
    public void restore(Throwable taken) {
        first = taken;
    }

    /** Throws what a handler threw, unchanged, even if it is a checked exception. */
    public void rethrow() {
        Throwable failure = first;
        if (failure != null) {
            first = null;
            HandlerFailures.<RuntimeException>sneak(failure);
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable failure) throws T {
        throw (T) failure;
    }
}
