package dev.waylark.internal.send;

import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.flow.BackPressure;
import dev.waylark.internal.flow.Outbox;
import dev.waylark.internal.flow.ReadAhead;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ObjectStore;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.trace.Tracer;
import dev.waylark.internal.transport.Link;
import dev.waylark.internal.transport.WireTransport;
import org.jspecify.annotations.Nullable;

/** Has a request checked, waits for room, and hands it to the transport. */
public final class RequestSender {
    /** What sending does to the target. */
    public enum Effect {
        NONE,
        /** Closes it, and leaves freeing it for later. */
        CLOSE,
        /** Closes it if it is open, and frees it. */
        FREE
    }

    private static final int SYNC_BYTES = Message.HEADER_BYTES + Integer.BYTES;
    private static final int DISPLAY_SYNC = 0;

    private final Object lock;
    private final WireTransport transport;
    private final RequestChecks checks;
    private final ObjectStore objects;
    private final Outbox outbox;
    private final BackPressure backPressure;
    private final ReadAhead readAhead;
    private final Tracer tracer;

    /** Guarded by the lock. */
    private long requests;

    /** How many requests the compositor is known to have handled. */
    private volatile long confirmed;

    public RequestSender(
            Object lock,
            WireTransport transport,
            RequestChecks checks,
            ObjectStore objects,
            Outbox outbox,
            BackPressure backPressure,
            ReadAhead readAhead,
            Tracer tracer) {
        this.lock = lock;
        this.transport = transport;
        this.checks = checks;
        this.objects = objects;
        this.outbox = outbox;
        this.backPressure = backPressure;
        this.readAhead = readAhead;
        this.tracer = tracer;
    }

    /** Returns the object that the request creates, if any. */
    public @Nullable ProxyHandle send(OutgoingRequest request, Effect effect) {
        Message message = request.message();
        ProxyHandle child;
        while (true) {
            synchronized (lock) {
                int bytes = checks.check(request, message, effect == Effect.FREE);
                if (outbox.reserve(bytes, message.fds)) {
                    child = message.fds == 0
                            ? write(request, message, bytes, effect)
                            : writeWithFds(request, message, bytes, effect);
                    break;
                }
            }
            // The wait can end in the display's teardown, whose close actions make requests of their own.
            request.detach();
            // Ending an object, and the runtime's own bookkeeping, cannot stop half-way.
            boolean interruptible = effect == Effect.NONE && request.syncAction() == null;
            backPressure.awaitRoom(message.fds, interruptible, Waits.FOREVER);
        }
        if (tracer.isOn()) {
            trace(request, message, child);
        }
        readAhead.readIfDue();
        return child;
    }

    /** Throws what {@link #send} would, and sends nothing. */
    public void check(OutgoingRequest request) {
        synchronized (lock) {
            checks.check(request, request.message(), false);
        }
    }

    /** Runs an action on a queue's dispatching thread, once the compositor has handled all requests so far. */
    public void sync(ObjectQueue queue, Runnable action) {
        send(OutgoingRequest.begin(queue.display, DISPLAY_SYNC).asSync(action), Effect.NONE);
    }

    /** Waits, interruptibly, until a {@link #sync} need not. Returns false if the time runs out first. */
    public boolean awaitRoomForSync(long nanos) {
        return backPressure.awaitRoomFor(SYNC_BYTES, nanos);
    }

    public long requests() {
        synchronized (lock) {
            return requests;
        }
    }

    /** Notes that the compositor has handled that many requests. */
    public void confirm(long count) {
        confirmed = count;
    }

    public boolean isAllConfirmed() {
        return requests() == confirmed;
    }

    private @Nullable ProxyHandle writeWithFds(OutgoingRequest request, Message message, int bytes, Effect effect) {
        checks.acquireFds(request, message);
        try {
            if (!transport.canSend(message, checks.arguments(request, message))) {
                throw checks.unsendableFds(request, message);
            }
            return write(request, message, bytes, effect);
        } finally {
            checks.releaseFds(message.arguments.length);
        }
    }

    private @Nullable ProxyHandle write(OutgoingRequest request, Message message, int bytes, Effect effect) {
        ProxyHandle target = request.target();
        Values arguments = checks.arguments(request, message);
        requests++;
        // This comes first, so that a stack overflow before the request leaks the object and never frees it twice.
        if (effect == Effect.FREE) {
            objects.forget(target);
        } else if (effect == Effect.CLOSE) {
            target.markClosed();
        }
        if (message.newId < 0) {
            transport.send(target.link, message, arguments, bytes, effect == Effect.FREE);
            return null;
        }
        return create(request, message, arguments, bytes, effect == Effect.FREE);
    }

    private ProxyHandle create(OutgoingRequest request, Message message, Values arguments, int bytes, boolean free) {
        ProxyHandle parent = request.target();
        ObjectQueue queue = parent.queue();
        Definition type = request.childType();
        Link link = transport.create(
                parent.link, message, arguments, bytes, free, type, request.childVersion(), queue.inbox);
        if (link == null) {
            throw new WaylandException(parent.name(message) + " failed: the connection has no object ids left."
                    + " Close the objects that are no longer needed.");
        }
        return objects.register(queue, type, ProxyHandle.Origin.CLIENT, link, request.syncAction());
    }

    private void trace(OutgoingRequest request, Message message, @Nullable ProxyHandle child) {
        if (child != null) {
            request.references[message.newId] = child.proxy;
        }
        // The sink may make requests of its own.
        request.detach();
        tracer.request(request.target().proxy, message, request);
    }
}
