package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.wire.Violation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One connection to a scripted compositor. Any thread may use it. */
public final class Client {
    final Server server;
    final Peer peer;

    /** Oldest first. */
    final Set<Resource> live = new LinkedHashSet<>();

    private @Nullable Resource display;
    private volatile boolean connected = true;
    private boolean watched;
    private boolean paused;
    private boolean failed;
    private boolean hangingUp;
    private int backlogLimit = Integer.MAX_VALUE;

    Client(Server server, Peer peer) {
        this.server = server;
        this.peer = peer;
    }

    /** Makes an object at an id that is reserved. The first is the display. */
    Resource create(int id, String interfaceName, int version) {
        Resource created = ObjectHandle.create(peer, id, server.bindings.of(interfaceName), version).resource;
        if (display == null) {
            display = created;
        }
        return created;
    }

    /** {@return the client's {@code wl_display}} */
    public Resource display() {
        return requireNonNull(display);
    }

    /** {@return the live objects of an interface, oldest first} */
    public List<Resource> objects(String interfaceName) {
        var type = server.catalog.get(interfaceName);
        return server.monitor.get(
                () -> live.stream().filter(object -> object.type == type).toList());
    }

    /** {@return all live objects, oldest first} */
    public List<Resource> objects() {
        return server.monitor.get(() -> List.copyOf(live));
    }

    /** {@return whether the compositor still has its end open} */
    public boolean isConnected() {
        return connected;
    }

    /** {@return the bytes of events that wait because the socket is full} */
    public int backlog() {
        return server.monitor.get(peer::backlog);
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
        change(() -> peer.fail(new Violation(Violation.INVALID_METHOD, violation)));
    }

    private void change(Runnable change) {
        server.monitor.run(() -> {
            change.run();
            server.wake();
        });
    }

    void postError(Resource object, int code, String message) {
        server.monitor.run(() -> {
            display().send("error", object, code, message);
            failed = true;
        });
    }

    void write(byte[] bytes, List<Integer> fds) {
        if (peer.isConnected()) {
            for (int number : fds) {
                try (OpenFd fd = OpenFd.duplicate(number)) {
                    peer.attach(List.of(fd));
                }
            }
            peer.send(bytes, bytes.length);
        }
    }

    /** Returns whether nothing is left for the server's thread to do. */
    boolean flush() {
        peer.settle();
        hangingUp |= peer.backlog() > backlogLimit;
        return peer.backlog() == 0 && peer.isConnected();
    }

    /** The poller would report a hang-up even of a socket that is neither read nor written. */
    void watch() {
        boolean wanted = isReading() || peer.backlog() > 0;
        if (wanted && !watched) {
            server.poller.add(peer.socket());
        } else if (!wanted && watched) {
            server.poller.remove(peer.socket());
        }
        watched = wanted;
        if (wanted) {
            server.poller.change(peer.socket(), isReading(), peer.backlog() > 0);
        }
        if (hangingUp || !peer.isConnected()) {
            server.wake();
        }
    }

    void serve(BitSet readySockets) {
        boolean ready = readySockets.get(peer.socket().number());
        // A pause may have left whole messages behind, and they come before the end of file.
        handleRequests();
        if (ready && isReading()) {
            hangingUp = !server.dispatcher.read(peer);
            handleRequests();
        }
        if (ready || hangingUp) {
            flush();
        }
        if (hangingUp || !peer.isConnected()) {
            disconnect();
        }
    }

    private boolean isReading() {
        return !paused && !server.paused && !hangingUp;
    }

    private void handleRequests() {
        while (isReading() && (failed ? peer.inbox().next() : server.dispatcher.dispatchNext(peer))) {
            // Each call has handled one request, or passed over it after an error.
        }
    }

    /** The runtime gives a client an error only for a violation. */
    void disconnect() {
        connected = false;
        peer.error().ifPresent(error -> server.monitor.fail(new AssertionError(error)));
        if (watched) {
            server.poller.remove(peer.socket());
        }
        peer.disconnect();
        objects().reversed().forEach(Resource::destroy);
        peer.tearDown();
    }
}
