package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.PollSet;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.raw.libc.LibC;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A connection's native queues, and reading into them: prepare, poll, and read or cancel. No user code runs between the
 * prepare and its end, because every other reader of the connection, other libraries' too, waits for that end.
 *
 * <p>A queue is reused but not destroyed before the display closes. When an event that creates an object loses its
 * target, libwayland keeps the new proxy, out of our reach, and would later queue its events into freed memory.
 */
final class NativeQueues {
    private static final long GRACE_NANOS = 50_000_000;

    private final long display;
    private final int socket;
    private final boolean borrowed;
    private final Gate gate;
    private final Failure failure;
    private final NativeErrors errors;

    /** Has no objects. Reading or dispatching with it runs no handler. */
    private final long quiet;

    private final List<NativeInbox> open = new CopyOnWriteArrayList<>();
    private final AtomicInteger readers = new AtomicInteger();
    private volatile boolean everWatched;

    /** Guarded by the connection's lock. */
    private final Deque<Long> spare = new ArrayDeque<>();

    NativeQueues(long display, boolean borrowed, Gate gate, Failure failure) {
        this.display = display;
        this.socket = LibWayland.fd(display);
        this.borrowed = borrowed;
        this.gate = gate;
        this.failure = failure;
        this.errors = new NativeErrors(display, failure);
        this.quiet = LibWayland.createQueue(display);
        if (!borrowed) {
            spare.add(0L);
        }
    }

    /** Needs the lock. */
    NativeInbox create(EventSink sink, NativeProxies proxies) {
        long address = spare.isEmpty() ? LibWayland.createQueue(display) : spare.removeLast();
        NativeInbox inbox = new NativeInbox(address, sink, this, proxies);
        open.add(inbox);
        return inbox;
    }

    /** Needs the lock. */
    void recycle(NativeInbox inbox) {
        open.remove(inbox);
        spare.add(inbox.address);
    }

    /** With {@code leak}, those that may still get events are left. */
    void destroy(boolean leak) {

        for (long address : spare) {
            if (address != 0 && !leak) {
                LibWayland.destroyQueue(address);
            }
        }
        LibWayland.destroyQueue(quiet);
    }

    /** False once the connection has failed. libwayland notices a protocol error only here, with any queue. */
    boolean dispatch(long queue) {
        if (LibWayland.dispatchPending(display, queue) >= 0) {
            return true;
        }
        errors.diagnose();
        return false;
    }

    /** See {@link WireTransport#read}. */
    int read(@Nullable NativeInbox inbox, PollSet polls, boolean wantsWritable, long nanos) {
        int result = read(inbox == null ? quiet : inbox.address, polls, wantsWritable, nanos);
        boolean failed = inbox == null && (result & WireTransport.EVENTS) != 0 && !dispatch(quiet);
        return failed ? result & ~WireTransport.EVENTS : result;
    }

    boolean isIdle(NativeInbox inbox, PollSet polls) {
        if (!LibWayland.prepareRead(display, inbox.address)) {
            return false;
        }
        try {
            return polls.poll(false, 0) == 0;
        } finally {
            // Called at the depth of the prepare, so that it fits on the stack if that did.
            LibWayland.cancelRead(display);
        }
    }

    /** Prepares a read that the next reader may revoke. */
    boolean prepareToWatch(long queue) {
        everWatched = true;
        if (!LibWayland.prepareRead(display, queue)) {
            return false;
        }
        // A reader that began before this point has not revoked it.
        if (readers.get() > 0) {
            cancelRead();
            return false;
        }
        return true;
    }

    void cancelRead() {
        LibWayland.cancelRead(display);
    }

    /**
     * The peer has gone, and its last words may be a protocol error. libwayland loses that error if it reads the end of
     * the file or a reset first, and from 1.23 it never reports an end in mid-message. So this reads only while there
     * are bytes, and declares the connection dead itself.
     */
    void hangUp() {
        Descriptors.clearSocketError(socket);
        while (dispatch(quiet) && Descriptors.unreadBytes(socket) > 0) {
            if (!LibWayland.prepareRead(display, quiet)) {
                continue;
            }
            if (Descriptors.unreadBytes(socket) == 0) {
                cancelRead();
            } else if (!finishRead()) {
                errors.diagnose();
            }
        }
        if (!failure.hasFailed() && (borrowed || gate.isShared())) {
            // Another thread may have read the error, and be about to record it.
            LockSupport.parkNanos(GRACE_NANOS);
        }
        if (dispatch(quiet)) {
            failure.failByHangUp();
        }
    }

    private int read(long queue, PollSet polls, boolean wantsWritable, long nanos) {
        if (!LibWayland.prepareRead(display, queue)) {
            return WireTransport.EVENTS;
        }
        int ready;
        boolean prepared = true;
        boolean ok = true;
        try {
            ready = polls.poll(wantsWritable, nanos);
            if ((ready & (LibC.POLLIN() | PollSet.HANG_UP)) == LibC.POLLIN()) {
                ok = finishRead();
                prepared = false;
            }
        } finally {
            // Also after a stack overflow: cancelling needs no more stack than preparing did, and reading does.
            if (prepared) {
                LibWayland.cancelRead(display);
            }
        }
        if (!ok) {
            errors.diagnose();
        }
        if ((ready & PollSet.HANG_UP) != 0) {
            hangUp();
            return WireTransport.EVENTS;
        }
        return ((ready & LibC.POLLIN()) != 0 ? WireTransport.EVENTS : 0)
                | ((ready & LibC.POLLOUT()) != 0 ? WireTransport.WRITABLE : 0);
    }

    /** A read waits for every prepared reader, and another event loop may watch for ever, so those are revoked first. */
    private boolean finishRead() {
        readers.incrementAndGet();
        try {
            if (everWatched) {
                for (NativeInbox inbox : open) {
                    inbox.revoke();
                }
            }
            return LibWayland.read(display);
        } finally {
            readers.decrementAndGet();
        }
    }
}
