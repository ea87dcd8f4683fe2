package dev.waylark.testing.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A client that sends requests by their opcodes, and listens only for globals and errors. Objects are their ids. */
public final class PlainClient implements AutoCloseable {
    private static final int DISPLAY = 1;
    private static final int REGISTRY = 2;
    private static final int SYNC = 0;
    private static final int GET_REGISTRY = 1;
    private static final int BIND = 0;

    /** The opcode of both {@code wl_display.error} and {@code wl_registry.global}. */
    private static final int FIRST_EVENT = 0;

    private record Global(int name, int version) {}

    private final ClientSocket socket;
    private final Map<String, Global> globals = new HashMap<>();
    private int lastId = DISPLAY;

    public PlainClient(String path) {
        socket = new ClientSocket(path);
        try {
            request(DISPLAY, GET_REGISTRY, newId());
            roundtrip();
        } catch (RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    /** Returns 0 if there is no such global. */
    public int versionOf(String interfaceName) {
        return globals.getOrDefault(interfaceName, new Global(0, 0)).version();
    }

    public int newId() {
        return ++lastId;
    }

    public int bind(String interfaceName, int version) {
        Global global = globals.get(interfaceName);
        if (global == null) {
            throw new IllegalStateException("the compositor has no " + interfaceName);
        }
        int id = newId();
        request(REGISTRY, BIND, global.name(), interfaceName, version, id);
        return id;
    }

    /** Queues a request. The arguments are descriptors, or what {@link Message#of} takes. */
    public void request(int object, int opcode, Object... arguments) {
        List<Object> values = new ArrayList<>();
        List<Integer> fds = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof OpenFd fd) {
                fds.add(fd.number());
            } else {
                values.add(argument);
            }
        }
        socket.write(Message.of(object, opcode, values), fds);
    }

    /** Returns when the compositor has handled every request so far. */
    public void roundtrip() {
        int callback = newId();
        request(DISPLAY, SYNC, callback);
        for (Inbox event = socket.next(); event.objectId() != callback; event = socket.next()) {
            byte[] bytes = event.bytes();
            int body = event.bodyStart();
            if (event.objectId() == DISPLAY && event.opcode() == FIRST_EVENT) {
                throw new IllegalStateException("protocol error: " + text(bytes, body + 2 * Integer.BYTES));
            } else if (event.objectId() == REGISTRY && event.opcode() == FIRST_EVENT) {
                var global = new Global(Words.get(bytes, body), Words.get(bytes, event.bodyEnd() - Integer.BYTES));
                globals.put(text(bytes, body + Integer.BYTES), global);
            }
        }
    }

    private static String text(byte[] bytes, int start) {
        return new String(bytes, start + Integer.BYTES, Words.get(bytes, start) - 1, UTF_8);
    }

    @Override
    public void close() {
        socket.close();
    }
}
