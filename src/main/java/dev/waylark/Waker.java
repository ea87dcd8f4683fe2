package dev.waylark;

import dev.waylark.internal.sys.Descriptors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Ends another thread's {@code poll}, without a lock. The sleeper arms this, checks its reasons to stay awake, sleeps
 * and disarms; a waker publishes its reason and then signals.
 *
 * <p>The eventfd is written only while armed, and disarming waits for that write. So signalling a thread that is awake
 * costs no system call, and no write can hit the descriptor's number after it is closed.
 */
final class Waker {
    private static final int IDLE = 0;
    private static final int ARMED = 1;
    private static final int SIGNALLED = 2;

    final int fd;

    /** Whether the sleeper is an event loop, which must wake to flush what other threads request. */
    final boolean isLoop;

    private final AtomicInteger state = new AtomicInteger();

    Waker(boolean isLoop) {
        this(Descriptors.createEvent(), isLoop);
        if (fd < 0) {
            throw Fd.exhausted("wait for the compositor");
        }
    }

    private Waker(int fd, boolean isLoop) {
        this.fd = fd;
        this.isLoop = isLoop;
    }

    /** For a poller that never sleeps. It is never armed, and holds nothing to close. */
    static Waker none() {
        return new Waker(-1, false);
    }

    void arm() {
        state.set(ARMED);
    }

    void signal() {
        if (state.get() == ARMED && state.compareAndSet(ARMED, SIGNALLED)) {
            Descriptors.raiseEvent(fd);
        }
    }

    void disarm() {
        if (state.getAndSet(IDLE) == SIGNALLED) {
            while (!Descriptors.takeEvent(fd)) {
                Thread.onSpinWait();
            }
        }
    }

    void close() {
        disarm();
        Descriptors.close(fd);
    }
}
