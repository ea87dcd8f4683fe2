package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.server.internal.object.Host;
import dev.waylark.server.internal.object.Limits;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.receive.Dispatcher;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Poller;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.testing.internal.process.Eventually;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** The thread and the shared state behind a {@link ScriptedCompositor}. The monitor guards all of it. */
final class Server implements Host {
    /** A test sets its own limits, if it wants any. */
    private static final Limits UNLIMITED =
            new Limits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, 1 << 29);

    final Catalog catalog;
    final Monitor monitor = new Monitor(this::flush);
    final Script script = new Script(monitor);
    final Bindings bindings = new Bindings(this);
    final Dispatcher dispatcher = new Dispatcher(this);
    final List<Client> clients = new ArrayList<>();
    final Poller poller = new Poller();
    boolean paused;
    int serial;

    private final Queue<Peer> unflushed = new ArrayDeque<>();
    private final Map<dev.waylark.server.Client, Client> byPeer = new HashMap<>();
    private final OpenFd listener;
    private final Thread thread =
            Thread.ofPlatform().name("scripted-compositor").daemon().unstarted(this::serve);
    private volatile boolean stopping;

    Server(Catalog catalog, Path socket) {
        this.catalog = catalog;
        this.listener = Sockets.listen(socket);
        poller.add(listener);
    }

    void start() {
        thread.start();
    }

    void stop() {
        monitor.run(() -> {
            wake();
            stopping = true;
        });
        Eventually.uninterrupted(thread::join);
    }

    boolean isServing() {
        return Thread.currentThread() == thread;
    }

    void wake() {
        if (!stopping) {
            poller.wake();
        }
    }

    Client clientOf(dev.waylark.server.Client peer) {
        return requireNonNull(byPeer.get(peer));
    }

    @Override
    public void checkThread() {
        monitor.requireHeld();
    }

    @Override
    public void settleSoon(Peer peer) {
        unflushed.add(peer);
    }

    @Override
    public void report(Throwable failure) {
        monitor.fail(failure);
    }

    private void flush() {
        for (Peer peer = unflushed.poll(); peer != null; peer = unflushed.poll()) {
            Client client = byPeer.get(peer);
            if (client != null && !client.flush() && !isServing()) {
                wake();
            }
        }
    }

    private void serve() {
        try {
            while (!stopping) {
                monitor.run(() -> clients.forEach(Client::watch));
                var ready = new BitSet();
                for (int i = poller.await(-1) - 1; i >= 0; i--) {
                    ready.set(poller.number(i));
                }
                monitor.run(() -> {
                    List.copyOf(clients).forEach(client -> client.serve(ready));
                    if (ready.get(listener.number())) {
                        accept();
                    }
                    clients.removeIf(client -> !client.isConnected());
                    byPeer.values().removeIf(client -> !client.isConnected());
                    monitor.signal();
                });
            }
        } catch (RuntimeException | Error e) {
            monitor.run(() -> monitor.fail(e));
        } finally {
            monitor.run(this::tearDown);
        }
    }

    private void accept() {
        OpenFd socket;
        while ((socket = Sockets.accept(listener)) != null) {
            var client = new Client(this, new Peer(socket, UNLIMITED, this));
            byPeer.put(client.peer, client);
            clients.add(client);
            client.peer.objects().reserve(1);
            client.create(1, "wl_display", 1);
        }
    }

    private void tearDown() {
        stopping = true;
        listener.close();
        clients.forEach(Client::disconnect);
        clients.clear();
        byPeer.clear();
        poller.close();
        monitor.signal();
    }
}
