package dev.waylark.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Poller;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Outbox;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A client that sends whatever it is told to, by ids and opcodes. */
final class RawClient implements AutoCloseable {
    static final int DISPLAY = 1;
    static final int REGISTRY = 2;

    private static final int PATIENCE_MILLIS = 30_000;

    final Inbox inbox;
    final Outbox outbox;

    private final OpenFd socket;
    private final Poller poller = new Poller();
    private int lastId = DISPLAY;

    record Event(int object, int opcode, ByteBuffer body) {
        int word(int index) {
            return body.getInt(4 * index);
        }

        String text(int index) {
            return new String(body.array(), 4 * index + 4, word(index) - 1, UTF_8);
        }
    }

    RawClient(OpenFd socket) {
        this.socket = socket;
        inbox = new Inbox(socket, new AtomicInteger());
        outbox = new Outbox(socket);
        poller.add(socket);
    }

    /** An Integer is a word, a String a string, and a byte array goes as it is. */
    static byte[] message(int object, int opcode, Object... values) {
        ByteBuffer bytes = ByteBuffer.allocate(8192).order(ByteOrder.nativeOrder());
        bytes.putInt(object).putInt(0);
        for (Object value : values) {
            if (value instanceof Integer word) {
                bytes.putInt(word);
            } else if (value instanceof String string) {
                byte[] text = string.getBytes(UTF_8);
                bytes.putInt(text.length + 1).put(Arrays.copyOf(text, (text.length + 4) & ~3));
            } else if (value instanceof byte[] raw) {
                bytes.put(raw);
            }
        }
        return Arrays.copyOf(bytes.putInt(4, bytes.position() << 16 | opcode).array(), bytes.position());
    }

    int newId() {
        return ++lastId;
    }

    /** Queues a request. Duplicates of the descriptors among the values go with it. */
    void request(int object, int opcode, Object... values) {
        for (Object value : values) {
            if (value instanceof ServerFd fd) {
                outbox.attach(OpenFd.duplicate(fd.number()));
            }
        }
        raw(message(object, opcode, values));
    }

    /** Queues a request whose first argument is a new id, and returns that. */
    int create(int object, int opcode, Object... rest) {
        List<Object> values = new ArrayList<>(List.of(rest));
        values.addFirst(newId());
        request(object, opcode, values.toArray());
        return lastId;
    }

    void raw(byte[] bytes) {
        outbox.add(bytes, bytes.length);
    }

    int bind(int name, ResourceType<?> type, int version) {
        request(REGISTRY, 0, name, type.name(), version, newId());
        return lastId;
    }

    /** Sends all that is queued, and reads nothing. */
    void flush() {
        poller.change(socket, false, true);
        for (outbox.flush(); outbox.backlog() > 0; outbox.flush()) {
            await();
        }
    }

    /** Returns the events, but for those of the display, that came before the server caught up. */
    List<Event> roundtrip() {
        int callback = create(DISPLAY, 0);
        List<Event> events = new ArrayList<>();
        while (true) {
            Event event = next();
            assertThat(event).as("an event before the hang-up").isNotNull();
            if (event.object == callback) {
                return events;
            } else if (event.object != DISPLAY) {
                events.add(event);
            } else if (event.opcode == 0) {
                throw new AssertionError(event.text(2));
            }
        }
    }

    List<Event> readToTheEnd() {
        List<Event> events = new ArrayList<>();
        for (Event event = next(); event != null; event = next()) {
            events.add(event);
        }
        return events;
    }

    /** The server must hang up, with this error as its last word. */
    void isDropped(int object, int code, String reason) {
        Event last = readToTheEnd().getLast();
        assertThat(List.of(last.object, last.opcode)).as("wl_display.error").containsExactly(DISPLAY, 0);
        assertThat(last.text(2)).contains(reason);
        assertThat(List.of(last.word(0), last.word(1))).as("object and code").containsExactly(object, code);
    }

    /** Returns null when the server has hung up. */
    Event next() {
        while (!inbox.next()) {
            outbox.flush();
            poller.change(socket, true, outbox.backlog() > 0);
            await();
            if (!inbox.fill()) {
                return null;
            }
        }
        byte[] body = Arrays.copyOfRange(inbox.bytes(), inbox.bodyStart(), inbox.bodyEnd());
        return new Event(inbox.objectId(), inbox.opcode(), ByteBuffer.wrap(body).order(ByteOrder.nativeOrder()));
    }

    private void await() {
        assertThat(poller.await(PATIENCE_MILLIS)).as("a sign of the server").isPositive();
    }

    @Override
    public void close() {
        inbox.close();
        outbox.close();
        socket.close();
        poller.close();
    }
}
