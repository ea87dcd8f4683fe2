package dev.waylark;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.time.Duration;

/**
 * Flushing and back-pressure. libwayland's buffer holds 4096 bytes and 28 descriptors. When it overflows into a full
 * socket, libwayland up to 1.22 fails the connection, and later versions grow it without bound. So this counts what has
 * been buffered, and lets a request in only when it is sure to fit.
 */
final class Outbox {
    enum Flush {
        DONE,
        BLOCKED,
        BROKEN
    }

    private static final int MAX_FDS = 28;

    private final Connection connection;
    private final long pollEntry;

    // Guarded by the connection's lock.
    private int bytes;
    private int fds;

    /** Counts buffers written whole, so that a wait can tell a slow compositor from one that has stopped. */
    private volatile int progress;

    volatile long timeoutNanos = 30_000_000_000L;

    Outbox(Connection connection) {
        this.connection = connection;
        this.pollEntry = Memory.allocate(connection.arena, Descriptors.POLL_ENTRY);
    }

    /** Makes room for a request, or returns false if the caller must {@link #awaitRoom}. Needs the lock. */
    boolean reserve(int moreBytes, int moreFds) {
        if (!hasRoom(moreBytes, moreFds)) {
            return false;
        }
        if (bytes == 0) {
            // A thread asleep in dispatch() has flushed already, and would leave this request lying.
            connection.sleepers.wakeLoops();
        }
        bytes += moreBytes;
        fds += moreFds;
        return true;
    }

    /** Waits, interruptibly, until a request of that size fits. Returns false if the time runs out first. */
    boolean awaitRoomFor(int moreBytes, long nanos) {
        long start = EventLoop.startOf(nanos);
        while (true) {
            synchronized (connection.lock) {
                if (hasRoom(moreBytes, 0)) {
                    return true;
                }
            }
            long left = EventLoop.remaining(start, nanos);
            if (left <= 0) {
                return false;
            }
            awaitRoom(true, left);
        }
    }

    /** Writes what the socket takes now. The caller is inside the gate. */
    Flush tryFlush() {
        synchronized (connection.lock) {
            return flushLocked();
        }
    }

    /**
     * Flushes, and says whether that was all there was to do, because both the queue and the socket are empty. It reads
     * nothing and cannot wait, so the connection's lock stands in for the gate and the queue's turn.
     */
    boolean flushAndFindIdle(EventQueue queue) {
        synchronized (connection.lock) {
            if (queue.isClosed()
                    || flushLocked() != Flush.DONE
                    || !LibWayland.prepareRead(connection.address, queue.address)) {
                return false;
            }
            try {
                Descriptors.watch(pollEntry, connection.socket, LibC.POLLIN());
                return Descriptors.poll(pollEntry, 1, 0) == 0;
            } finally {
                LibWayland.cancelRead(connection.address);
            }
        }
    }

    /** Whether requests wait to be flushed. Reliable for the calling thread's own. */
    boolean isDirty() {
        return bytes != 0;
    }

    /** Writes everything, waiting if it must. The caller is inside the gate. */
    void flush() {
        connection.failures.throwIfFailed();
        while (tryFlush() != Flush.DONE) {
            awaitRoom(true, EventLoop.FOREVER);
        }
    }

    /**
     * Waits until the socket is writable, or the caller's time is up. It keeps reading meanwhile, without running
     * handlers: a compositor that cannot write to us hangs up.
     */
    void awaitRoom(boolean interruptible, long nanos) {
        Flight.Span span = Flight.begin(Flight.Kind.BACK_PRESSURE);
        connection.gate.enter("send a request");
        boolean interrupted = false;
        try (Arena arena = Arena.ofConfined();
                Poller poller = new Poller(connection, arena, new Waker(false))) {
            int seen = progress;
            long start = System.nanoTime();
            long waited = 0;
            while (seen == progress
                    && waited < nanos
                    && !poller.awaitWritable(Math.min(nanos, timeoutNanos) - waited)) {
                waited = System.nanoTime() - start;
                connection.gate.requireOpen("send a request");
                connection.failures.throwIfFailed();
                if (interruptible && Thread.currentThread().isInterrupted()) {
                    throw WaylandException.interrupted(
                            "waiting for the compositor to read. This call added no request; earlier ones are kept.");
                }
                interrupted |= Thread.interrupted();
                if (seen == progress && waited >= timeoutNanos) {
                    connection.failures.fail("The compositor has read no requests for "
                            + Duration.ofNanos(timeoutNanos).toMillis()
                            + " ms, so it is taken to be frozen. Display.setSendTimeout changes this limit.");
                    connection.failures.throwIfFailed();
                }
            }
        } finally {
            connection.gate.exit();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            Flight.end(span, "", 0);
        }
    }

    private boolean hasRoom(int moreBytes, int moreFds) {
        return (bytes + moreBytes <= Message.MAX_BYTES && fds + moreFds <= MAX_FDS) || makeRoom();
    }

    /**
     * A socket polls as writable only while it is mostly empty. Stopping there leaves room for EGL and cursor
     * code, which write past our count.
     */
    private boolean makeRoom() {
        if (flushLocked() != Flush.DONE) {
            return false;
        }
        Descriptors.watch(pollEntry, connection.socket, LibC.POLLOUT() | LibC.POLLIN());
        int ready = Descriptors.poll(pollEntry, 1, 0);
        connection.readAhead.bufferSent((ready & LibC.POLLIN()) != 0);
        return (ready & LibC.POLLOUT()) != 0;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Written under the lock.
    private Flush flushLocked() {
        if (!LibWayland.flush(connection.address)) {
            int result = LibWayland.flushWithErrno(connection.address);
            if (result < 0) {
                // Once the display has failed with EAGAIN, every flush says EAGAIN.
                return result == -LibC.EAGAIN() && LibWayland.error(connection.address) == 0
                        ? Flush.BLOCKED
                        : Flush.BROKEN;
            }
        }
        if (bytes != 0) {
            bytes = 0;
            fds = 0;
            progress++;
        }
        return Flush.DONE;
    }
}
