package dev.waylark.server.internal.receive;

import dev.waylark.server.internal.object.Host;
import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.schema.Message;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Violation;
import java.io.UncheckedIOException;

/** Reads clients' requests and has them handled. Whatever goes wrong ends that client alone. */
public final class Dispatcher {
    private final RequestDecoder decoder = new RequestDecoder();
    private final Host host;

    public Dispatcher(Host host) {
        this.host = host;
    }

    /** Reads from the socket once, and handles the requests that are then whole. */
    public void serve(Peer peer) {
        boolean more = read(peer);
        while (dispatchNext(peer)) {
            // Each call has done one request.
        }
        // Descriptors are counted last, since those that requests bring and listeners do not take are closed by now.
        peer.checkDescriptors();
        if (!more) {
            peer.disconnect();
        }
    }

    /** Returns false if the client has no more to say. */
    public boolean read(Peer peer) {
        try {
            return peer.isConnected() && peer.inbox().fill();
        } catch (UncheckedIOException e) {
            peer.fail(e);
            return false;
        }
    }

    /** Handles one request. Returns false if none is whole, or the client has been dropped. */
    public boolean dispatchNext(Peer peer) {
        try {
            if (peer.isConnected() && peer.inbox().next()) {
                dispatch(peer, peer.inbox());
                return true;
            }
        } catch (Violation violation) {
            peer.fail(violation);
        } catch (Throwable e) {
            // The heap is full, or the class of an object that the request makes cannot be loaded.
            fail(peer, "the server failed to read a request", e);
        }
        return false;
    }

    private void dispatch(Peer peer, Inbox inbox) {
        ObjectHandle target = peer.objects().get(inbox.objectId());
        if (target == null) {
            String id = Integer.toUnsignedString(inbox.objectId());
            throw new Violation(Violation.INVALID_OBJECT, "there is no object " + id);
        }
        Message request = target.messages().requestAt(inbox.opcode());
        if (request == null) {
            throw new Violation(Violation.INVALID_METHOD, target + " has no request " + inbox.opcode());
        }
        if (request.since() > target.version()) {
            throw new Violation(
                    Violation.INVALID_METHOD,
                    request + " needs version " + request.since() + ", but " + target + " has " + target.version());
        }
        try {
            decoder.decode(target, request, inbox);
            call(target, request, inbox.opcode());
        } finally {
            decoder.finish();
        }
        if (request.isDestructor()) {
            target.destroy();
            peer.objects().forget(target);
        }
    }

    private void call(ObjectHandle target, Message request, int opcode) {
        Object listener = target.listener();
        try {
            if (listener != null) {
                target.type().binding().dispatch(listener, opcode, decoder);
            }
        } catch (Throwable e) {
            fail(target.client(), "the server failed in " + request, e);
        }
    }

    /** What went wrong is the server's business, so the client is told only where. */
    private void fail(Peer peer, String where, Throwable cause) {
        peer.fail(new Violation(Violation.IMPLEMENTATION, where));
        host.report(cause);
    }
}
