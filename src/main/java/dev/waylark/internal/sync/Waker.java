package dev.waylark.internal.sync;

import dev.waylark.internal.sys.Descriptors;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Ends another thread's {@code poll}, without a lock. The sleeper arms this, checks its reasons to stay awake, sleeps
 * and disarms; a waker publishes its reason and then signals.
 *
 * <p>The eventfd is written only while armed, and disarming waits for that write. So signalling a thread that is awake
 * costs no system call, and no write can hit the descriptor's number after it is closed.
 */
public final class Waker implements Sleeper, AutoCloseable {
    private static final int IDLE = 0;
    private static final int ARMED = 1;
    private static final int SIGNALLED = 2;

    public final int fd;

    private final AtomicInteger state = new AtomicInteger();

    public Waker() {
        this(Descriptors.createEvent());
        if (fd < 0) {
            throw Descriptors.exhausted("wait for the compositor");
        }
    }

    private Waker(int fd) {
        this.fd = fd;
    }

    /** For a poller that never sleeps. It is never armed, and holds nothing to close. */
    public static Waker none() {
        return new Waker(-1);
    }

    public void arm() {
        state.set(ARMED);
    }

    @Override
    public void signal() {
        if (state.get() == ARMED && state.compareAndSet(ARMED, SIGNALLED)) {
            Descriptors.raiseEvent(fd);
        }
    }

    public void disarm() {
        if (state.getAndSet(IDLE) == SIGNALLED) {
            while (!Descriptors.takeEvent(fd)) {
                Thread.onSpinWait();
            }
        }
    }

    @Override
    public void close() {
        disarm();
        Descriptors.close(fd);
    }
}
