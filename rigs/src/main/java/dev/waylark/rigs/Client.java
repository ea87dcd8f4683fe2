package dev.waylark.rigs;

import dev.waylark.rigs.wire.Connection;
import dev.waylark.rigs.wire.Frame;
import dev.waylark.rigs.wire.MalformedMessage;
import dev.waylark.rigs.wire.Poller;
import java.util.Arrays;
import java.util.List;

/** One connection to a scripted compositor. Any thread may use it. */
public final class Client {
    private static final int INVALID_METHOD = 1;

    final Server server;
    final ObjectTable table = new ObjectTable();

    private final Connection connection;
    private final Resource display;
    private volatile boolean connected = true;
    private boolean paused;
    private boolean failed;
    private boolean hangingUp;
    private int backlogLimit = Integer.MAX_VALUE;

    Client(Server server, Connection connection) {
        this.server = server;
        this.connection = connection;
        this.display = table.add(new Resource(this, 1, server.catalog.get("wl_display"), 1, null));
    }

    /** {@return the client's {@code wl_display}} */
    public Resource display() {
        return display;
    }

    /** {@return the live objects of an interface, oldest first} */
    public List<Resource> objects(String interfaceName) {
        var type = server.catalog.get(interfaceName);
        return server.monitor.get(
                () -> table.all().stream().filter(object -> object.type == type).toList());
    }

    /** {@return all live objects, oldest first} */
    public List<Resource> objects() {
        return server.monitor.get(() -> List.copyOf(table.all()));
    }

    /** {@return whether the compositor still has its end open} */
    public boolean isConnected() {
        return connected;
    }

    /** {@return the bytes of events that wait because the socket is full} */
    public int backlog() {
        return server.monitor.get(connection::backlog);
    }

    /** Hangs up once more than so many bytes wait, as libwayland-server does at 4096. There is no limit otherwise. */
    public void limitBacklog(int bytes) {
        change(() -> backlogLimit = bytes);
    }

    /** Leaves this client's requests unread from now on. Events still go out. */
    public void pauseReading() {
        change(() -> paused = true);
    }

    /** Undoes {@link #pauseReading}. */
    public void resumeReading() {
        change(() -> paused = false);
    }

    /** Sends any bytes, with duplicates of the given descriptors. */
    public void sendRaw(byte[] bytes, int... fds) {
        server.monitor.run(() -> write(bytes, Arrays.stream(fds).boxed().toList()));
    }

    /** Writes what the socket will take and closes it: before returning, or in a handler just after. */
    public void hangUp() {
        change(() -> hangingUp = true);
        if (!server.isServing()) {
            awaitDisconnect();
        }
    }

    /** Waits until the compositor has closed its end. If the client left, all that it wrote has been handled. */
    public void awaitDisconnect() {
        server.monitor.await(() -> "the client to disconnect", () -> connected ? null : this);
    }

    /** Fails the test because the client broke a rule, tells it so with a protocol error, and hangs up. */
    public void reject(String violation) {
        change(() -> {
            server.monitor.fail(new MalformedMessage(violation));
            postError(display, INVALID_METHOD, violation);
            hangingUp = true;
        });
    }

    private void change(Runnable change) {
        server.monitor.run(() -> {
            change.run();
            server.wake();
        });
    }

    void postError(Resource object, int code, String message) {
        server.monitor.run(() -> {
            display.send("error", object, code, message);
            failed = true;
        });
    }

    void write(byte[] bytes, List<Integer> fds) {
        if (connected) {
            connection.write(bytes, fds);
            server.flushSoon(this);
        }
    }

    /** Returns whether everything has been written. */
    boolean flush() {
        connection.flush();
        if (connection.backlog() > backlogLimit && !hangingUp) {
            hangingUp = true;
            server.wake();
        }
        return connection.backlog() == 0;
    }

    void watch(Poller poller) {
        poller.watch(connection.socket(), isReading(), connection.backlog() > 0);
    }

    void serve(boolean ready) {
        try {
            // A pause may have left whole messages behind, and they come before the end of file.
            handleRequests();
            if (ready && isReading()) {
                hangingUp = !connection.read();
                handleRequests();
            }
        } catch (MalformedMessage e) {
            reject(String.valueOf(e.getMessage()));
        }
        if (ready || hangingUp) {
            flush();
        }
        if (hangingUp) {
            disconnect();
        }
    }

    private boolean isReading() {
        return !paused && !server.paused && !hangingUp;
    }

    private void handleRequests() {
        Frame frame;
        while (isReading() && (frame = connection.next()) != null) {
            if (!failed) {
                Request request = RequestReader.read(this, frame, connection.receivedFds());
                server.script.play(request);
                if (request.isDestructor()) {
                    request.target().destroy();
                }
            }
        }
    }

    void disconnect() {
        connected = false;
        connection.close();
        objects().reversed().forEach(Resource::destroy);
    }
}
