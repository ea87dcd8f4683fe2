package dev.waylark.toolkit.internal.event;

import org.jspecify.annotations.Nullable;

/** Holds back what steps throw, so that the steps after them still run. */
public final class Failures {
    private @Nullable Throwable first;

    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (Throwable e) {
            add(e);
        }
    }

    /** Throws the first failure, with the later ones suppressed, and forgets them. */
    public void rethrow() {
        Throwable thrown = first;
        first = null;
        raise(thrown);
    }

    public void add(Throwable failure) {
        first = merge(first, failure);
    }

    /** The first of two failures, with the later one suppressed. Either may be missing. */
    public static @Nullable Throwable merge(@Nullable Throwable first, @Nullable Throwable later) {
        if (first != null && later != null && !first.equals(later)) {
            first.addSuppressed(later);
        }
        return first == null ? later : first;
    }

    /** Throws a failure as it is, if there is one. */
    @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from any method.
    public static <T extends Throwable> void raise(@Nullable Throwable thrown) throws T {
        if (thrown != null) {
            throw (T) thrown;
        }
    }
}
