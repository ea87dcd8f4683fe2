package dev.waylark;

import dev.waylark.ProxyHandle.Origin;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.protocol.wayland.WlCallback;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Checks a request, waits for room, and hands it to libwayland, which itself checks nearly nothing. */
final class RequestSender {
    /** What sending does to the target. */
    enum Effect {
        NONE,
        /** Closes it, and leaves its proxy for later. */
        CLOSE,
        /** Closes it if it is open, and frees its proxy. */
        FREE
    }

    static final int SYNC_BYTES = Message.HEADER_BYTES + Integer.BYTES;

    private static final int DISPLAY_SYNC = 0;

    private final Connection connection;
    private final RequestEncoder encoder;

    /** 1 while a new proxy has no dispatcher yet. */
    private final AtomicInteger creating = new AtomicInteger();

    /** Guarded by the connection's lock. */
    long requests;

    RequestSender(Connection connection) {
        this.connection = connection;
        this.encoder = new RequestEncoder(connection.arena);
    }

    /** Returns the object that the request creates, if any. */
    @Nullable
    ProxyHandle send(OutgoingRequest request, Effect effect) {
        Message message = request.message();
        ProxyHandle child;
        while (true) {
            synchronized (connection.lock) {
                if (connection.outbox.reserve(checkAndEncode(request, message, effect), message.fds)) {
                    child = marshal(request, message, effect);
                    break;
                }
            }
            // The wait can end in the display's teardown, whose close actions make requests of their own.
            request.detach();
            // Ending an object, and the runtime's own bookkeeping, cannot stop half-way.
            connection.outbox.awaitRoom(effect == Effect.NONE && request.syncAction == null, EventLoop.FOREVER);
        }
        if (connection.tracer.isOn()) {
            connection.tracer.request(request, child);
        }
        if (connection.readAhead.isDue()) {
            connection.readAhead.read();
        }
        return child;
    }

    /** Throws what {@link #send} would, and sends nothing. */
    void check(OutgoingRequest request) {
        synchronized (connection.lock) {
            checkAndEncode(request, request.message(), Effect.NONE);
        }
    }

    /** Runs an action on a queue's dispatching thread, once the compositor has handled all requests so far. */
    void sync(EventQueue queue, Runnable action) {
        OutgoingRequest request = OutgoingRequest.begin(queue.displayHandle, DISPLAY_SYNC);
        request.syncAction = action;
        request.putNewId().create(WlCallback.INTERFACE);
    }

    /**
     * Waits out an object's birth. Another library on this connection can flush the request at once, and an event that
     * is dispatched before the new proxy has its dispatcher would be lost.
     */
    void awaitBirths() {
        if (creating.get() != 0) {
            synchronized (connection.lock) {
                creating.set(0);
            }
        }
    }

    private int checkAndEncode(OutgoingRequest request, Message message, Effect effect) {
        ProxyHandle target = request.target;
        if (effect == Effect.FREE ? target.freed || connection.gate.isShut() : target.isClosed()) {
            throw target.closedFailure(message.name);
        }
        connection.failures.throwIfFailed();
        if (message.since > target.version || message.opcode >= target.usableRequests) {
            throw new UnsupportedOperationException(target.name(message) + " needs version " + message.since
                    + ", but the object has version " + target.version
                    + ". Bind a higher version if the compositor offers it, and check version() first.");
        }
        return encoder.encode(request, message);
    }

    private @Nullable ProxyHandle marshal(OutgoingRequest request, Message message, Effect effect) {
        if (message.fds == 0) {
            return marshalAcquired(request, message, effect);
        }
        encoder.acquireFds(request, message);
        try {
            return marshalAcquired(request, message, effect);
        } finally {
            encoder.releaseFds(request);
        }
    }

    private @Nullable ProxyHandle marshalAcquired(OutgoingRequest request, Message message, Effect effect) {
        ProxyHandle target = request.target;
        requests++;
        if (message.newId >= 0) {
            return marshalCreating(request, message, effect);
        }
        if (effect != Effect.NONE) {
            apply(effect, target);
        }
        LibWayland.marshal(target.address, message.opcode, 0, target.version, effect == Effect.FREE, encoder.slots);
        return null;
    }

    private ProxyHandle marshalCreating(OutgoingRequest request, Message message, Effect effect) {
        ProxyHandle parent = request.target;
        WaylandInterface<?> type = Objects.requireNonNull(request.childType);
        // A child is born on its parent's native queue, which for a foreign parent is not the one meant.
        boolean wrap = parent.isForeign() && !(parent.origin == Origin.DISPLAY && parent.queue.address == 0);
        long factory = wrap ? LibWayland.createWrapper(parent.address, parent.queue.address) : parent.address;
        creating.setRelease(1);
        try {
            apply(effect, parent);
            long address = LibWayland.marshal(
                    factory, message.opcode, type.table, request.childVersion, effect == Effect.FREE, encoder.slots);
            if (address == 0) {
                throw new WaylandException(parent.name(message) + " failed: the connection has no object ids left."
                        + " Close the objects that are no longer needed.");
            }
            return connection.objects.register(
                    parent.queue, type, Origin.CLIENT, address, request.childVersion, request.syncAction);
        } finally {
            creating.setRelease(0);
            if (wrap) {
                LibWayland.destroyWrapper(factory);
            }
        }
    }

    /** Comes before the request, so that a stack overflow between the two leaks a proxy and never frees one twice. */
    private void apply(Effect effect, ProxyHandle target) {
        if (effect == Effect.FREE) {
            connection.objects.forget(target);
        } else if (effect == Effect.CLOSE) {
            connection.objects.markClosed(target);
        }
    }
}
