package dev.waylark.internal.loop;

import dev.waylark.WaylandException;
import dev.waylark.internal.flow.Outbox;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/**
 * Lets another event loop sleep for one queue. That loop watches an epoll descriptor over the socket and an eventfd, so
 * that tasks, other threads' reads and a close all wake it too.
 */
public final class Embedding {
    /** Room for a {@code struct epoll_event} on either architecture. Only its first field is used. */
    private static final int EPOLL_EVENT_BYTES = 16;

    private final QueueDoor door;
    private final LocalWork work;
    private final Outbox outbox;
    private final int socket;

    private @Nullable Waker waker;
    private int epoll = -1;
    private @Nullable Object intent;
    private @Nullable Thread sleeper;
    private boolean watchingWritable;
    private boolean closed;

    public Embedding(QueueDoor door, LocalWork work, Outbox outbox, int socket) {
        this.door = door;
        this.work = work;
        this.outbox = outbox;
        this.socket = socket;
    }

    /** The caller is inside the gate. */
    public synchronized int fd() {
        open();
        return epoll;
    }

    /** Announces a sleep, which {@code next} stands for until it is ended. The caller is inside the gate. */
    public synchronized void begin(Object next) {
        Waker armed = open();
        end();
        armed.arm();
        WireTransport.Flush flush = outbox.tryFlush();
        if (watchingWritable != (flush == WireTransport.Flush.BLOCKED)) {
            watchingWritable = !watchingWritable;
            control(LibC.EPOLL_CTL_MOD(), socket, LibC.EPOLLIN() | (watchingWritable ? LibC.EPOLLOUT() : 0));
        }
        if (flush == WireTransport.Flush.BROKEN
                || work.isPending()
                || !door.isLive()
                || !door.queue.inbox.watch(armed)) {
            armed.signal();
        }
        sleeper = Thread.currentThread();
        intent = next;
    }

    public synchronized void end(Object ended) {
        if (intent == ended) {
            end();
            if (closed) {
                release();
            }
        }
    }

    /** Closing a descriptor wakes nobody who sleeps on it, so another thread's intent keeps it, and readable. */
    public synchronized void close() {
        closed = true;
        if (waker != null && intent != null && sleeper != Thread.currentThread()) {
            door.queue.inbox.unwatch();
            waker.signal();
        } else {
            end();
            release();
        }
    }

    private void release() {
        if (waker != null) {
            work.sleepers.remove(waker);
            waker.close();
            waker = null;
            Descriptors.close(epoll);
        }
    }

    private void end() {
        door.queue.inbox.unwatch();
        if (waker != null) {
            waker.disarm();
        }
        intent = null;
    }

    private Waker open() {
        if (closed) {
            throw new IllegalStateException("Cannot embed " + door.queue + ": it is closed");
        }
        Waker known = waker;
        if (known == null) {
            known = new Waker();
            epoll = LibC.epoll_create1(LibC.EPOLL_CLOEXEC());
            if (epoll < 0) {
                known.close();
                throw Descriptors.exhausted("embed " + door.queue);
            }
            waker = known;
            work.sleepers.add(known);
            control(LibC.EPOLL_CTL_ADD(), socket, LibC.EPOLLIN());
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
                throw new WaylandException("Cannot embed " + door.queue + ": " + ErrnoCall.describe(-result));
            }
        }
    }
}
