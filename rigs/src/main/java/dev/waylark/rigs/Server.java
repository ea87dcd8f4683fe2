package dev.waylark.rigs;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.rigs.wire.Connection;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.rigs.wire.Poller;
import dev.waylark.rigs.wire.UnixSockets;
import dev.waylark.testing.internal.process.Eventually;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The thread and the shared state behind a {@link ScriptedCompositor}. The monitor guards all of it. */
final class Server {
    final Catalog catalog;
    final Monitor monitor = new Monitor(this::flush);
    final Script script = new Script(monitor);
    final List<Client> clients = new ArrayList<>();
    boolean paused;
    int serial;

    private final Set<Client> unflushed = new LinkedHashSet<>();
    private final Descriptor listener;
    private final Poller poller;
    private final Thread thread =
            Thread.ofPlatform().name("scripted-compositor").daemon().unstarted(this::serve);
    private volatile boolean stopping;

    Server(Catalog catalog, Path socket) {
        this.catalog = catalog;
        this.listener = UnixSockets.listen(socket);
        this.poller = new Poller();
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

    void flushSoon(Client client) {
        unflushed.add(client);
    }

    private void flush() {
        for (Client client : unflushed) {
            if (!client.flush() && !isServing()) {
                wake();
            }
        }
        unflushed.clear();
    }

    private void serve() {
        try {
            while (!stopping) {
                List<Client> watched = monitor.get(this::watch);
                int door = poller.watch(listener, true, false);
                poller.await(-1);
                monitor.run(() -> {
                    for (int i = 0; i < watched.size(); i++) {
                        watched.get(i).serve(poller.isReady(i));
                    }
                    if (poller.isReady(door)) {
                        accept();
                    }
                    clients.removeIf(client -> !client.isConnected());
                    monitor.signal();
                });
            }
        } catch (RuntimeException | Error e) {
            monitor.run(() -> monitor.fail(e));
        } finally {
            monitor.run(this::tearDown);
        }
    }

    private List<Client> watch() {
        clients.forEach(client -> client.watch(poller));
        return List.copyOf(clients);
    }

    private void accept() {
        Descriptor socket;
        while ((socket = UnixSockets.accept(listener)) != null) {
            clients.add(new Client(this, new Connection(socket)));
        }
    }

    private void tearDown() {
        stopping = true;
        listener.close();
        clients.forEach(Client::disconnect);
        clients.clear();
        poller.close();
        monitor.signal();
    }
}
