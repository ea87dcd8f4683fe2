package dev.waylark.internal.loop;

import dev.waylark.internal.sync.Sleeper;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The right to dispatch one queue. It is re-entrant. Unlike with a lock, a thread that waits for it can also be woken
 * for another reason, such as its roundtrip having been completed by the thread whose turn it is.
 */
final class Turn implements Sleeper {
    private final AtomicLong holder = new AtomicLong();
    private final Queue<Thread> waiters = new ConcurrentLinkedQueue<>();
    private int depth;

    boolean tryTake() {
        if (isMine() || holder.compareAndSet(0, Thread.currentThread().threadId())) {
            depth++;
            return true;
        }
        return false;
    }

    void release() {
        if (--depth == 0) {
            holder.set(0);
            signal();
        }
    }

    boolean isMine() {
        return holder.get() == Thread.currentThread().threadId();
    }

    boolean isFree() {
        return holder.get() == 0;
    }

    /** For the holder: whether it took the turn again from inside a handler. */
    boolean isNested() {
        return depth > 1;
    }

    /** Sleeps until woken, unless the condition already holds. It may return early. */
    void await(BooleanSupplier condition, long nanos) {
        waiters.add(Thread.currentThread());
        try {
            if (!condition.getAsBoolean()) {
                LockSupport.parkNanos(this, nanos);
            }
        } finally {
            waiters.remove(Thread.currentThread());
        }
    }

    @Override
    public void signal() {
        if (!waiters.isEmpty()) {
            for (Thread waiter : waiters) {
                LockSupport.unpark(waiter);
            }
        }
    }
}
