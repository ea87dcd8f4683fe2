package dev.waylark.rigs.wire;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The least that passes for a client. Objects are their ids, and one thread at a time uses it. */
public final class WireClient implements AutoCloseable {
    /** The id of {@code wl_display}. */
    public static final int DISPLAY = 1;

    /** An event, named with its interface. Its descriptors are the receiver's to close. */
    public record Event(int objectId, String name, List<@Nullable Object> arguments) {}

    private final Catalog catalog;
    private final Duration patience;
    private final Connection connection;
    private final Poller poller;
    private final Map<Integer, WireInterface> objects = new HashMap<>();
    private final Deque<Integer> freeIds = new ArrayDeque<>();
    private final Map<String, Integer> globals = new HashMap<>();
    private int nextId = DISPLAY + 1;
    private int registry;

    /** Connects. The patience bounds each wait for the compositor. */
    public WireClient(Catalog catalog, String socket, Duration patience) {
        this.catalog = catalog;
        this.patience = patience;
        this.connection = new Connection(UnixSockets.connect(Path.of(socket)));
        this.poller = new Poller();
        objects.put(DISPLAY, catalog.get("wl_display"));
    }

    /** {@return an id for a {@code new_id} argument} */
    public int newId(String interfaceName) {
        int id = freeIds.isEmpty() ? nextId++ : freeIds.pop();
        objects.put(id, catalog.get(interfaceName));
        return id;
    }

    /** Binds the last global of an interface, and returns the new object. */
    public int bind(String interfaceName, int version) {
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
    public void request(int object, String request, @Nullable Object... arguments) {
        var fds = new ArrayList<Integer>();
        connection.write(typeOf(object).request(request).encode(object, arguments, fds), fds);
    }

    /** {@return the connection, for writing bytes that are no request} */
    public Connection connection() {
        return connection;
    }

    /** Sends what is queued, and returns the events that came before the compositor caught up. */
    public List<Event> roundtrip() {
        int callback = newId("wl_callback");
        request(DISPLAY, "sync", callback);
        var events = new ArrayList<Event>();
        for (Event event = next(); event.objectId() != callback; event = next()) {
            events.add(event);
        }
        return events;
    }

    /** Waits for an event other than {@code delete_id}. A protocol error or a hang-up is an IllegalStateException. */
    public Event next() {
        while (true) {
            Event event = decode(nextFrame());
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

    private Event decode(Frame frame) {
        List<Signature> events = typeOf(frame.objectId()).events();
        if (frame.opcode() >= events.size()) {
            throw new MalformedMessage("unknown opcode " + frame.opcode());
        }
        Signature signature = events.get(frame.opcode());
        @Nullable Object[] values = signature.decode(frame, connection.receivedFds());
        for (int i = 0; i < values.length; i++) {
            Signature.Parameter parameter = signature.parameters().get(i);
            if (parameter.kind() == Signature.Kind.NEW_ID && values[i] instanceof Integer id) {
                objects.put(id, catalog.get(requireNonNull(parameter.interfaceName())));
            }
        }
        return new Event(frame.objectId(), signature.name(), Arrays.asList(values));
    }

    private Frame nextFrame() {
        long start = System.nanoTime();
        Frame frame;
        while ((frame = connection.next()) == null) {
            if (System.nanoTime() - start > patience.toNanos()) {
                throw new IllegalStateException("the compositor does not answer");
            }
            connection.flush();
            poller.watch(connection.socket(), true, connection.backlog() > 0);
            poller.await(1000);
            if (!connection.read()) {
                throw new IllegalStateException("the compositor hung up");
            }
        }
        return frame;
    }

    private WireInterface typeOf(int object) {
        return requireNonNull(objects.get(object), "unknown object");
    }

    @Override
    public void close() {
        connection.close();
        poller.close();
    }
}
