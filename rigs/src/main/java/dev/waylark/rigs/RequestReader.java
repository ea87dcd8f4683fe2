package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.rigs.wire.Frame;
import dev.waylark.rigs.wire.MalformedMessage;
import dev.waylark.rigs.wire.Signature;
import dev.waylark.rigs.wire.Signature.Kind;
import dev.waylark.rigs.wire.Signature.Parameter;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Turns a frame into a request, and refuses all that libwayland-server refuses. */
final class RequestReader {
    private RequestReader() {}

    static Request read(Client client, Frame frame, Queue<Descriptor> fds) {
        Resource target = existing(client, frame.objectId(), "a request's target");
        List<Signature> requests = target.type.requests();
        if (frame.opcode() >= requests.size()) {
            throw new MalformedMessage(target + " has no request " + frame.opcode());
        }
        Signature signature = requests.get(frame.opcode());
        if (signature.since() > target.version()) {
            throw new MalformedMessage(signature.name() + " needs version " + signature.since() + ", but " + target
                    + " has " + target.version());
        }
        @Nullable Object[] values = signature.decode(frame, fds);
        var request = new Request(target, signature, values);
        try {
            for (int i = 0; i < values.length; i++) {
                Parameter parameter = signature.parameters().get(i);
                if (parameter.kind() == Kind.OBJECT && values[i] instanceof Integer id) {
                    values[i] = argument(client, id, signature, parameter);
                } else if (parameter.kind() == Kind.NEW_ID && values[i] instanceof Integer id) {
                    values[i] = create(request, id, parameter);
                }
            }
        } catch (MalformedMessage e) {
            request.closeFds();
            throw e;
        }
        return request;
    }

    private static Resource argument(Client client, int id, Signature signature, Parameter parameter) {
        Resource object = existing(client, id, signature.name());
        String wanted = parameter.interfaceName();
        if (wanted != null && !wanted.equals(object.interfaceName())) {
            throw new MalformedMessage(signature.name() + " wants a " + wanted + ", not " + object);
        }
        return object;
    }

    private static Resource create(Request request, int id, Parameter parameter) {
        Client client = request.client();
        client.table.reserve(id);
        String fixed = parameter.interfaceName();
        String name = fixed != null ? fixed : requireNonNull(request.getString("interface"));
        int version = fixed != null ? request.target().version() : request.getInt("version");
        if (!client.server.catalog.contains(name)) {
            throw new MalformedMessage(request.name() + " creates the unknown interface " + name);
        }
        return client.table.add(new Resource(client, id, client.server.catalog.get(name), version, request));
    }

    private static Resource existing(Client client, int id, String where) {
        Resource object = client.table.get(id);
        if (object == null) {
            throw new MalformedMessage(where + ": unknown object " + Integer.toUnsignedString(id));
        }
        return object;
    }
}
