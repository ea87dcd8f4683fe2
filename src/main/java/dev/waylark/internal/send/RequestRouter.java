package dev.waylark.internal.send;

import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.spi.Request;
import org.jspecify.annotations.Nullable;

/** Begins a connection's requests, and takes each finished one to whoever must see it. */
public final class RequestRouter implements ObjectQueue.Requests {
    private final RequestSender sender;
    private final Destructors destructors;
    private final Binds binds;

    /** Sends the requests that end their object. */
    public interface Destructors {
        /** Returns the object that the request creates, if any. */
        @Nullable
        ProxyHandle sendDestructor(OutgoingRequest request);
    }

    /** Knows what can be bound. */
    public interface Binds {
        /** Refuses a {@code wl_registry.bind} that the compositor would end the connection for. */
        void checkBind(ProxyHandle registry, int name, Definition type, int version);
    }

    public RequestRouter(RequestSender sender, Destructors destructors, Binds binds) {
        this.sender = sender;
        this.destructors = destructors;
        this.binds = binds;
    }

    @Override
    public Request begin(ProxyHandle target, int opcode) {
        return OutgoingRequest.begin(target, opcode).through(this);
    }

    void checkBind(ProxyHandle registry, int name, Definition type, int version) {
        binds.checkBind(registry, name, type, version);
    }

    @Nullable
    ProxyHandle route(OutgoingRequest request, Message message) {
        return message.destructor
                ? destructors.sendDestructor(request)
                : sender.send(request, RequestSender.Effect.NONE);
    }
}
