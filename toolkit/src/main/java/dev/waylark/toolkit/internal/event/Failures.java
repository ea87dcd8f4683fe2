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
        if (thrown != null) {
            Failures.<RuntimeException>raise(thrown);
        }
    }

    public void add(Throwable failure) {
        if (first == null) {
            first = failure;
        } else if (!first.equals(failure)) {
            first.addSuppressed(failure);
        }
    }

    @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from any method.
    private static <T extends Throwable> void raise(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
