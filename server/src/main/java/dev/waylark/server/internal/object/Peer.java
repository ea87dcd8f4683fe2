package dev.waylark.server.internal.object;

import dev.waylark.server.Client;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.internal.sys.Credentials;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Outbox;
import dev.waylark.server.internal.wire.Violation;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A client: its socket, its objects and its limits. Dropping it takes two steps, so that no listener finds objects
 * destroyed under its feet. It stops being connected at once, and the loop {@linkplain #tearDown tears it down} later.
 */
public final class Peer implements Client {
    /** A long burst of events is written as it grows, so that the client can read meanwhile. */
    private static final int BURST = 1 << 15;

    final Host host;
    final EventEncoder encoder = new EventEncoder(this);

    private final OpenFd socket;
    private final Limits limits;
    private final Credentials credentials;
    private final AtomicInteger openFds = new AtomicInteger();
    private final Inbox inbox;
    private final Outbox outbox;
    private final ObjectTable objects;
    private final DisplayEvents display = new DisplayEvents();
    private final List<Runnable> disconnectActions = new ArrayList<>();
    private volatile @Nullable String error;
    private volatile boolean connected = true;
    private boolean tornDown;
    private boolean unsettled;
    private int flushAt;

    /** Takes over a socket. */
    public Peer(OpenFd socket, Limits limits, Host host) {
        this.socket = socket;
        this.limits = limits;
        this.host = host;
        this.credentials = Credentials.of(socket);
        this.inbox = new Inbox(socket, openFds);
        this.outbox = new Outbox(socket);
        this.objects = new ObjectTable(limits.objects());
        this.flushAt = Math.min(BURST, limits.backlog());
    }

    public OpenFd socket() {
        return socket;
    }

    public Inbox inbox() {
        return inbox;
    }

    public ObjectTable objects() {
        return objects;
    }

    public void checkThread() {
        host.checkThread();
    }

    public int openDescriptors() {
        return openFds.get();
    }

    /** Queues bytes, whatever they are. Nothing goes to a client that has been dropped. */
    public void send(byte[] message, int length) {
        if (connected) {
            outbox.add(message, length);
            unsettle();
            if (outbox.backlog() > flushAt) {
                flush();
            }
        }
    }

    /** Queues duplicates of descriptors, to go with the next bytes. If one is closed, this throws and queues none. */
    public void attach(List<OpenFd> fds) {
        List<OpenFd> copies = new ArrayList<>(fds.size());
        try {
            fds.forEach(fd -> copies.add(fd.copy().countIn(openFds)));
            copies.forEach(outbox::attach);
            copies.clear();
        } catch (UncheckedIOException e) {
            fail(e);
        } finally {
            copies.forEach(OpenFd::close);
        }
    }

    /** Drops the client if too many descriptors are open for it, even after the socket has taken what it can. */
    public void checkDescriptors() {
        if (connected && openFds.get() > limits.descriptors()) {
            flush();
            if (openFds.get() > limits.descriptors()) {
                fail(new Violation(Violation.NO_MEMORY, "more descriptors than the limit of " + limits.descriptors()));
            }
        }
    }

    void sendDeleteId(int id) {
        byte[] event = display.deleteId(id);
        send(event, event.length);
    }

    public void fail(Violation violation) {
        fail(null, violation.code(), String.valueOf(violation.getMessage()));
    }

    /** The system has run out of something on this client's behalf. */
    public void fail(UncheckedIOException failure) {
        fail(null, Violation.NO_MEMORY, String.valueOf(failure.getMessage()));
    }

    /** Sends an error at once. It is about the display if there is no object, or the client may have lost track of it. */
    public void fail(@Nullable ObjectHandle object, int code, String message) {
        if (!connected) {
            return;
        }
        String text = DisplayEvents.printable(message);
        // A thread that sees the client gone must find the reason.
        error = Objects.requireNonNullElse(object, "wl_display#1") + ": error " + code + ": " + text;
        disconnect();
        int blamed = object == null || object.isDestroyed() ? DisplayEvents.DISPLAY : object.id();
        byte[] event = DisplayEvents.error(blamed, code, text);
        flush();
        outbox.makeRoomForLastWords();
        outbox.add(event, event.length);
        flush();
    }

    /** Writes what the socket takes. The loop then tears the client down, or waits for room if a backlog is left. */
    public void settle() {
        flush();
        unsettled = false;
    }

    /** Has the loop call {@link #settle}. */
    public void unsettle() {
        if (!unsettled) {
            unsettled = true;
            host.settleSoon(this);
        }
    }

    private void flush() {
        try {
            outbox.flush();
        } catch (UncheckedIOException e) {
            fail(e);
        }
        flushAt = Math.min(outbox.backlog() + BURST, limits.backlog());
        if (outbox.backlog() > limits.backlog()) {
            fail(new Violation(
                    Violation.NO_MEMORY, "more unread events than the limit of " + limits.backlog() + " bytes"));
        }
    }

    /** Closes the socket, destroys the objects, the highest id first, and tells the program. */
    public void tearDown() {
        connected = false;
        inbox.close();
        outbox.close();
        socket.close();
        objects.live().reversed().forEach(ObjectHandle::destroy);
        objects.clear();
        tornDown = true;
        disconnectActions.forEach(host::guard);
        disconnectActions.clear();
    }

    @Override
    public int pid() {
        return credentials.pid();
    }

    @Override
    public int uid() {
        return credentials.uid();
    }

    @Override
    public int gid() {
        return credentials.gid();
    }

    @Override
    @SuppressWarnings("unchecked") // The interface's binding made them.
    public <T extends Resource> List<T> resources(ResourceType<T> type) {
        host.checkThread();
        return objects.live().stream()
                .filter(object -> object.type() == type)
                .map(object -> (T) object.resource())
                .toList();
    }

    @Override
    public int backlog() {
        host.checkThread();
        return outbox.backlog();
    }

    @Override
    public boolean isConnected() {
        return connected;
    }

    @Override
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }

    @Override
    public void onDisconnect(Runnable action) {
        host.checkThread();
        if (tornDown) {
            action.run();
        } else {
            disconnectActions.add(Objects.requireNonNull(action, "action"));
        }
    }

    @Override
    public void disconnect() {
        host.checkThread();
        if (connected) {
            connected = false;
            unsettle();
        }
    }

    @Override
    public String toString() {
        return "client of process " + pid();
    }
}
