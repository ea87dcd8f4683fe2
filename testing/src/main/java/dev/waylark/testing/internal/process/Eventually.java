package dev.waylark.testing.internal.process;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a condition by trying it again and again. The condition runs on the calling thread, so it may dispatch
 * events. Giving up throws an AssertionError.
 */
public final class Eventually {
    /** The bound of every wait: long enough for a loaded machine, since only a failing test ever reaches it. */
    public static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("waylark.test.patience", 30));

    private static final long LONGEST_PAUSE = Duration.ofMillis(25).toNanos();

    /** A wait that an interrupt can end. */
    public interface Wait {
        void run() throws InterruptedException;
    }

    private Eventually() {}

    /** Waits until the condition is true. */
    public static void until(String what, BooleanSupplier condition) {
        value(what, () -> condition.getAsBoolean() ? what : null);
    }

    /** {@return the probe's first value other than null} */
    public static <T> T value(String what, Supplier<@Nullable T> probe) {
        T value = poll(PATIENCE, probe);
        if (value == null) {
            throw new AssertionError("gave up waiting for " + what);
        }
        return value;
    }

    /** Waits until the assertions pass; in the end it throws their own error. */
    public static void passes(Runnable assertions) {
        Boolean passed = poll(PATIENCE, () -> {
            try {
                assertions.run();
                return true;
            } catch (AssertionError notYet) {
                return null;
            }
        });
        if (passed == null) {
            assertions.run();
        }
    }

    /** {@return the probe's first value other than null, or null after the bound} */
    public static <T> @Nullable T poll(Duration bound, Supplier<@Nullable T> probe) {
        long start = System.nanoTime();
        for (long pause = 500_000; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
            T value = probe.get();
            if (value != null || System.nanoTime() - start > bound.toNanos()) {
                return value;
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new IllegalStateException("interrupted while waiting");
            }
            LockSupport.parkNanos(pause);
        }
    }

    /** Cleaning up must finish also on a thread that a time-out has interrupted. */
    public static void uninterrupted(Wait wait) {
        boolean interrupted = Thread.interrupted();
        try {
            wait.run();
        } catch (InterruptedException again) {
            interrupted = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
