package dev.waylark;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;

/**
 * One thread's turn at the socket: flush, prepare, poll, and read or cancel. No user code runs between the prepare and
 * its end, because every other reader of the connection, other libraries' too, waits for that end.
 *
 * <p>Used by one thread at a time, from inside the gate.
 */
final class Poller extends NativeSleep implements AutoCloseable {
    /** More than a socket holds, at 4096 bytes a read. A compositor that floods cannot keep a reader for ever. */
    static final int MAX_READS = 128;

    private static final int HANG_UP = LibC.POLLHUP() | LibC.POLLRDHUP() | LibC.POLLERR() | LibC.POLLNVAL();

    final Waker waker;
    private final Connection connection;
    private final long entries;
    private final long timespec;

    private boolean wantsWritable;
    private boolean writable;

    /** Takes over the waker. */
    Poller(Connection connection, Arena arena, Waker waker) {
        super(waker);
        this.connection = connection;
        this.waker = waker;
        this.entries = Memory.allocate(arena, 2 * Descriptors.POLL_ENTRY);
        this.timespec = Memory.allocate(arena, 2L * Memory.WORD);
        Descriptors.watch(entries + Descriptors.POLL_ENTRY, waker.fd, LibC.POLLIN());
        connection.sleepers.add(waker);
    }

    /**
     * Flushes, and reads what comes within the time. For a time above 0 the caller has armed the waker.
     *
     * @return whether the queue may now have events to dispatch
     */
    boolean exchange(long queue, long nanos) {
        return nanos <= 0 ? block(queue, 0) : sleep(queue, nanos);
    }

    /** Waits for room in the socket, reading meanwhile. It may return false early. */
    boolean awaitWritable(long nanos) {
        wantsWritable = true;
        writable = false;
        waker.arm();
        try {
            boolean doomed = connection.gate.isShut() || connection.failures.hasFailed();
            readQuietly(doomed ? 0 : nanos);
        } finally {
            waker.disarm();
        }
        return writable;
    }

    /** Reads into the queues and runs no handler. Returns false if nothing came, or the connection has failed. */
    boolean readQuietly(long nanos) {
        return exchange(connection.queues.quiet(), nanos) && connection.failures.dispatchDisplayEvents();
    }

    @Override
    boolean block(long queue, long nanos) {
        Outbox.Flush flush = connection.outbox.tryFlush();
        if (flush == Outbox.Flush.BROKEN) {
            connection.failures.hangUp();
            return true;
        }
        int wanted = LibC.POLLIN() | LibC.POLLRDHUP();
        wanted |= wantsWritable || flush == Outbox.Flush.BLOCKED ? LibC.POLLOUT() : 0;
        Descriptors.watch(entries, connection.socket, wanted);
        if (!LibWayland.prepareRead(connection.address, queue)) {
            return true;
        }
        int ready;
        boolean prepared = true;
        boolean ok = true;
        try {
            ready = nanos == 0 ? Descriptors.poll(entries, 1, 0) : Descriptors.pollNanos(entries, 2, timespec, nanos);
            if ((ready & (LibC.POLLIN() | HANG_UP)) == LibC.POLLIN()) {
                ok = connection.queues.read();
                prepared = false;
            }
        } finally {
            // Also after a stack overflow: cancelling needs no more stack than preparing did, and reading does.
            if (prepared) {
                LibWayland.cancelRead(connection.address);
            }
        }
        if (!ok) {
            connection.failures.diagnose();
        }
        if ((ready & HANG_UP) != 0) {
            connection.failures.hangUp();
            return true;
        }
        writable = (ready & LibC.POLLOUT()) != 0;
        return (ready & LibC.POLLIN()) != 0;
    }

    @Override
    public void close() {
        connection.sleepers.remove(waker);
        waker.close();
    }
}
