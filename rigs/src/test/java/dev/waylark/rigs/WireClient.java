package dev.waylark.rigs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.rigs.wire.Signature;
import dev.waylark.rigs.wire.WireInterface;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Words;
import dev.waylark.testing.internal.wire.ClientSocket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The least that passes for a client. Objects are their ids, and one thread at a time uses it. */
final class WireClient implements AutoCloseable {
    /** The id of {@code wl_display}. */
    static final int DISPLAY = 1;

    /** An event, named with its interface. Its descriptors are the receiver's to close. */
    record Event(int objectId, String name, List<@Nullable Object> arguments) {}

    private final Catalog catalog;
    private final ClientSocket connection;
    private final Map<Integer, WireInterface> objects = new HashMap<>();
    private final Deque<Integer> freeIds = new ArrayDeque<>();
    private final Map<String, Integer> globals = new HashMap<>();
    private int nextId = DISPLAY + 1;
    private int registry;

    WireClient(Catalog catalog, String socket) {
        this.catalog = catalog;
        this.connection = new ClientSocket(socket);
        objects.put(DISPLAY, catalog.get("wl_display"));
    }

    /** {@return an id for a {@code new_id} argument} */
    int newId(String interfaceName) {
        int id = freeIds.isEmpty() ? nextId++ : freeIds.pop();
        objects.put(id, catalog.get(interfaceName));
        return id;
    }

    /** Binds the last global of an interface, and returns the new object. */
    int bind(String interfaceName, int version) {
        if (registry == 0) {
            registry = newId("wl_registry");
            request(DISPLAY, "get_registry", registry);
        }
        if (!globals.containsKey(interfaceName)) {
            roundtrip();
        }
        int name = requireNonNull(globals.get(interfaceName), () -> "the compositor has no " + interfaceName);
        int id = newId(interfaceName);
        request(registry, "bind", name, interfaceName, version, id);
        return id;
    }

    /** Queues a request. */
    void request(int object, String request, @Nullable Object... arguments) {
        var fds = new ArrayList<Integer>();
        connection.write(typeOf(object).request(request).encode(object, arguments, fds), fds);
    }

    /** {@return the connection, for writing bytes that are no request} */
    ClientSocket connection() {
        return connection;
    }

    /** Sends what is queued, and returns the events that came before the compositor caught up. */
    List<Event> roundtrip() {
        int callback = newId("wl_callback");
        request(DISPLAY, "sync", callback);
        var events = new ArrayList<Event>();
        for (Event event = next(); event.objectId() != callback; event = next()) {
            events.add(event);
        }
        return events;
    }

    /** Waits for an event other than {@code delete_id}. A protocol error or a hang-up is an IllegalStateException. */
    Event next() {
        while (true) {
            Event event = decode(connection.next());
            List<@Nullable Object> arguments = event.arguments();
            if (event.name().equals("wl_display.error")) {
                throw new IllegalStateException("protocol error " + arguments);
            } else if (event.name().equals("wl_display.delete_id")) {
                freeIds.push((Integer) requireNonNull(arguments.getFirst()));
                continue;
            } else if (event.name().equals("wl_registry.global")) {
                globals.put(String.valueOf(arguments.get(1)), (Integer) requireNonNull(arguments.getFirst()));
            }
            return event;
        }
    }

    private Event decode(Inbox message) {
        List<Signature> events = typeOf(message.objectId()).events();
        if (message.opcode() >= events.size()) {
            throw new IllegalStateException("unknown opcode " + message.opcode());
        }
        Signature signature = events.get(message.opcode());
        var body = ByteBuffer.wrap(message.bytes(), message.bodyStart(), message.bodyEnd() - message.bodyStart())
                .order(ByteOrder.nativeOrder());
        List<@Nullable Object> values = new ArrayList<>();
        for (Signature.Parameter parameter : signature.parameters()) {
            values.add(
                    parameter.kind() == Signature.Kind.FD
                            ? new Descriptor(requireNonNull(message.nextFd()))
                            : read(parameter, body));
        }
        if (body.hasRemaining()) {
            throw new IllegalStateException(signature.name() + " has bytes too many");
        }
        return new Event(message.objectId(), signature.name(), values);
    }

    private @Nullable Object read(Signature.Parameter parameter, ByteBuffer body) {
        if (!body.hasRemaining()) {
            throw new IllegalStateException(parameter.name() + " is missing");
        }
        int word = body.getInt();
        if (parameter.kind() == Signature.Kind.NEW_ID) {
            objects.put(word, catalog.get(requireNonNull(parameter.interfaceName())));
        }
        return switch (parameter.kind()) {
            case FIXED -> word / 256.0;
            case OBJECT -> word == 0 ? null : word;
            case STRING -> word == 0 ? null : new String(blob(body, word), 0, word - 1, UTF_8);
            case ARRAY -> blob(body, word);
            case INT, NEW_ID, FD -> word;
        };
    }

    private static byte[] blob(ByteBuffer body, int length) {
        byte[] padded = new byte[Words.padded(length)];
        body.get(padded);
        return Arrays.copyOf(padded, length);
    }

    private WireInterface typeOf(int object) {
        return requireNonNull(objects.get(object), "unknown object");
    }

    @Override
    public void close() {
        connection.close();
    }
}
