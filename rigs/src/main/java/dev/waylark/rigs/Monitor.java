package dev.waylark.rigs;

import dev.waylark.testing.internal.process.Eventually;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one lock of a scripted compositor, and the failures that end every wait under it. */
final class Monitor {
    private static final int MAX_FAILURES = 100;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final List<Throwable> failures = new ArrayList<>();
    private final Runnable flush;

    /** The flush runs whenever the outermost hold ends, so the events sent during one hold share a write. */
    Monitor(Runnable flush) {
        this.flush = flush;
    }

    void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    <T extends @Nullable Object> T get(Supplier<T> action) {
        lock.lock();
        try {
            return action.get();
        } finally {
            try {
                if (lock.getHoldCount() == 1) {
                    flush.run();
                }
            } finally {
                lock.unlock();
            }
        }
    }

    void requireHeld() {
        if (!lock.isHeldByCurrentThread()) {
            throw new IllegalStateException("the scripted compositor's lock is not held");
        }
    }

    void signal() {
        changed.signalAll();
    }

    <T> T await(Supplier<String> what, Supplier<@Nullable T> probe) {
        return get(() -> {
            flush.run();
            long left = Eventually.PATIENCE.toNanos();
            T found;
            while ((found = probe.get()) == null) {
                if (left <= 0) {
                    throw new AssertionError("gave up waiting for " + what.get());
                }
                try {
                    left = changed.awaitNanos(left);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new AssertionError("interrupted while waiting for " + what.get(), e);
                }
            }
            return found;
        });
    }

    void fail(Throwable failure) {
        if (failures.size() < MAX_FAILURES) {
            failures.add(failure);
        }
    }

    List<Throwable> failures() {
        return failures;
    }

    void throwFailures() {
        if (!failures.isEmpty()) {
            Throwable first = failures.getFirst();
            var error = new AssertionError("the scripted compositor found: " + first.getMessage(), first);
            failures.stream().skip(1).forEach(error::addSuppressed);
            throw error;
        }
    }
}
