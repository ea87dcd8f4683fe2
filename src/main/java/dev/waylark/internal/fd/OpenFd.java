package dev.waylark.internal.fd;

import dev.waylark.Fd;
import dev.waylark.internal.Faces;
import dev.waylark.internal.sys.Descriptors;
import java.util.concurrent.atomic.AtomicInteger;

/** A descriptor and a count of its uses. One that is closed while in use is released when the last use ends. */
public final class OpenFd {
    private static final int CLOSED = Integer.MIN_VALUE;

    /** Valid between {@link #acquire} and {@link #release}. */
    public final int number;

    /** The uses under way, plus {@link #CLOSED}. */
    private final AtomicInteger state = new AtomicInteger();

    private volatile boolean taken;
    private volatile boolean known;

    public OpenFd(int number) {
        this.number = number;
    }

    public static OpenFd of(Fd fd) {
        return (OpenFd) Faces.ACCESS.stateOf(fd);
    }

    public int acquire() {
        if (!tryAcquire()) {
            throw closed();
        }
        return number;
    }

    public boolean tryAcquire() {
        int uses;
        do {
            uses = state.get();
        } while (uses >= 0 && !state.compareAndSet(uses, uses + 1));
        return uses >= 0;
    }

    /** Adds a use to one that the caller holds, so it succeeds even after a close. */
    public void retain() {
        state.incrementAndGet();
    }

    public void release() {
        if (state.decrementAndGet() == CLOSED) {
            Descriptors.close(number);
        }
    }

    public void take() {
        requireOpen();
        taken = true;
    }

    public void closeUnlessTaken() {
        if (!taken) {
            close();
        }
    }

    public void close() {
        int uses;
        do {
            uses = state.get();
        } while (uses >= 0 && !state.compareAndSet(uses, uses | CLOSED));
        if (uses == 0) {
            Descriptors.close(number);
        }
    }

    public boolean isClosed() {
        return state.get() < 0;
    }

    /** Notes that code outside the runtime knows the number, and so could close it by mistake. */
    public void markKnown() {
        known = true;
    }

    /** For one that is acquired: whether such code has. Asking costs a system call, if there is any. */
    public boolean isClosedElsewhere() {
        return known && !Descriptors.isOpen(number);
    }

    public void requireOpen() {
        if (isClosed()) {
            throw closed();
        }
    }

    @Override
    public String toString() {
        return "fd " + number + (isClosed() ? " (closed)" : "");
    }

    private IllegalStateException closed() {
        return new IllegalStateException(
                "fd " + number + " is closed. To keep one that an event delivered, call take() in the handler.");
    }
}
