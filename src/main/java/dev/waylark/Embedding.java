package dev.waylark;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/**
 * Lets another event loop sleep for one queue. That loop watches an epoll descriptor over the socket and an eventfd, so
 * that tasks, other threads' reads and a close all wake it too.
 */
final class Embedding {
    /** Room for a {@code struct epoll_event} on either architecture. Only its first field is used. */
    private static final int EPOLL_EVENT_BYTES = 16;

    private final EventQueue queue;
    private final Connection connection;

    private volatile @Nullable Waker waker;
    private int epoll = -1;
    private @Nullable ReadIntent current;
    private @Nullable Thread sleeper;
    private boolean prepared;
    private boolean watchingWritable;
    private boolean closed;

    Embedding(EventQueue queue, Connection connection) {
        this.queue = queue;
        this.connection = connection;
    }

    /** The caller is inside the gate. */
    synchronized int fd() {
        open();
        return epoll;
    }

    /** The caller is inside the gate. */
    synchronized ReadIntent begin() {
        Waker armed = open();
        end();
        armed.arm();
        Outbox.Flush flush = connection.outbox.tryFlush();
        if (watchingWritable != (flush == Outbox.Flush.BLOCKED)) {
            watchingWritable = !watchingWritable;
            control(LibC.EPOLL_CTL_MOD(), connection.socket, LibC.EPOLLIN() | (watchingWritable ? LibC.EPOLLOUT() : 0));
        }
        prepared = flush != Outbox.Flush.BROKEN && LibWayland.prepareRead(connection.address, queue.address);
        // A reader that began before this point has not revoked it.
        if (!prepared || connection.queues.isReading() || queue.loop.hasLocalWork()) {
            cancel();
            armed.signal();
        }
        sleeper = Thread.currentThread();
        current = new ReadIntent(this, epoll);
        return current;
    }

    synchronized void end(ReadIntent intent) {
        if (current == intent) {
            end();
            if (closed) {
                release();
            }
        }
    }

    /** Cancels the intent for the sake of a reader, and wakes its loop, since that read may bring it events. */
    synchronized void revoke() {
        if (prepared) {
            cancel();
            signal();
        }
    }

    void signal() {
        Waker known = waker;
        if (known != null) {
            known.signal();
        }
    }

    /** Closing a descriptor wakes nobody who sleeps on it, so another thread's intent keeps it, and readable. */
    synchronized void close() {
        closed = true;
        if (current != null && sleeper != Thread.currentThread()) {
            cancel();
            signal();
        } else {
            end();
            release();
        }
    }

    private void release() {
        Waker known = waker;
        if (known != null) {
            waker = null;
            connection.sleepers.remove(known);
            known.close();
            Descriptors.close(epoll);
        }
    }

    private void end() {
        cancel();
        Waker known = waker;
        if (known != null) {
            known.disarm();
        }
        current = null;
    }

    private void cancel() {
        if (prepared) {
            prepared = false;
            LibWayland.cancelRead(connection.address);
        }
    }

    private Waker open() {
        if (closed) {
            throw new IllegalStateException("Cannot embed " + queue + ": it is closed");
        }
        Waker known = waker;
        if (known == null) {
            known = new Waker(true);
            epoll = LibC.epoll_create1(LibC.EPOLL_CLOEXEC());
            if (epoll < 0) {
                known.close();
                throw Fd.exhausted("embed " + queue);
            }
            waker = known;
            connection.sleepers.add(known);
            connection.queues.markEmbedded();
            control(LibC.EPOLL_CTL_ADD(), connection.socket, LibC.EPOLLIN());
            control(LibC.EPOLL_CTL_ADD(), known.fd, LibC.EPOLLIN());
        }
        return known;
    }

    private void control(int operation, int fd, int events) {
        try (Arena arena = Arena.ofConfined()) {
            long event = Memory.allocate(arena, EPOLL_EVENT_BYTES);
            Memory.putInt(event, events);
            int result = ErrnoCall.intCall(LibC.epoll_ctl$address(), epoll, operation, fd, event);
            if (result < 0) {
                throw new WaylandException("Cannot embed " + queue + ": " + ErrnoCall.describe(-result));
            }
        }
    }
}
