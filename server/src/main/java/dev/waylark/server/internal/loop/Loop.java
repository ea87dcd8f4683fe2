package dev.waylark.server.internal.loop;

import dev.waylark.server.Client;
import dev.waylark.server.internal.object.Host;
import dev.waylark.server.internal.object.Limits;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.receive.Dispatcher;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Poller;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.server.internal.wire.ListeningSocket;
import dev.waylark.server.internal.wire.Violation;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Serves the clients of one socket on one thread. */
public final class Loop implements Host {
    /** A connection that cannot be accepted for want of descriptors stays ready, and would make the loop spin. */
    private static final int DOOR_REST_MILLIS = 100;

    private final ListeningSocket door;
    private final Poller poller = new Poller();
    private final Peers peers = new Peers(poller);
    private final Tasks tasks = new Tasks(poller::wake);
    private final Dispatcher dispatcher = new Dispatcher(this);
    private final List<Consumer<? super Peer>> greeters = new ArrayList<>();
    private final AtomicBoolean started = new AtomicBoolean();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable Thread owner;
    private Consumer<? super Throwable> exceptionHandler = Loop::uncaught;
    private Limits limits = Limits.DEFAULT;
    private boolean doorResting;

    /** Takes over the socket. */
    public Loop(ListeningSocket door) {
        this.door = door;
        try {
            poller.add(door.fd());
        } catch (UncheckedIOException e) {
            poller.close();
            throw e;
        }
    }

    public void onPeer(Consumer<? super Peer> greeter) {
        checkThread();
        greeters.add(greeter);
    }

    public void setExceptionHandler(Consumer<? super Throwable> handler) {
        checkThread();
        exceptionHandler = handler;
    }

    public Limits limits() {
        return limits;
    }

    public void setLimits(Limits replacement) {
        checkThread();
        limits = replacement;
    }

    public List<Client> clients() {
        checkThread();
        return peers.list().stream()
                .filter(Peer::isConnected)
                .map(Client.class::cast)
                .toList();
    }

    public void execute(Runnable task) {
        tasks.add(task);
    }

    public void run() {
        if (started.compareAndSet(false, true)) {
            serve();
        } else if (!tasks.isClosed()) {
            throw new IllegalStateException("The server is running already");
        }
    }

    public void close() {
        tasks.close();
        if (started.compareAndSet(false, true)) {
            serve();
        } else if (owner != Thread.currentThread()) {
            ended.join();
        }
    }

    private void serve() {
        owner = Thread.currentThread();
        try (door;
                poller) {
            try {
                while (!tasks.isClosed()) {
                    turn();
                }
            } finally {
                tasks.close();
                tasks.takeAll().forEach(this::guard);
                peers.list().forEach(Peer::disconnect);
                peers.settle();
            }
        } finally {
            owner = null;
            ended.complete(true);
        }
    }

    /** Sockets close and open only after the ready ones are served, so a number cannot come to mean another client. */
    private void turn() {
        int ready = poller.await(doorResting ? DOOR_REST_MILLIS : -1);
        boolean knocked = doorResting;
        for (int i = 0; i < ready; i++) {
            Peer peer = peers.at(poller.number(i));
            if (peer == null) {
                knocked |= poller.number(i) == door.fd().number();
            } else {
                peer.unsettle();
                if (poller.isReadable(i)) {
                    dispatcher.serve(peer);
                }
            }
        }
        peers.settle();
        if (knocked) {
            accept();
        }
        if (tasks.arePending()) {
            tasks.takeAll().forEach(this::guard);
        }
        peers.settle();
    }

    private void accept() {
        boolean failed = false;
        OpenFd socket = null;
        try {
            socket = Sockets.accept(door.fd());
            if (socket != null) {
                var peer = new Peer(socket, limits, this);
                peers.add(peer);
                greet(peer);
            }
        } catch (UncheckedIOException e) {
            failed = true;
            if (socket != null) {
                socket.close();
            }
            if (!doorResting) {
                report(e);
            }
        }
        if (failed != doorResting) {
            doorResting = failed;
            poller.change(door.fd(), !failed, false);
        }
    }

    private void greet(Peer peer) {
        if (peers.count() > limits.clients()) {
            peer.fail(new Violation(Violation.NO_MEMORY, "more clients than the limit of " + limits.clients()));
        }
        try {
            for (int i = 0; i < greeters.size() && peer.isConnected(); i++) {
                greeters.get(i).accept(peer);
            }
        } catch (Throwable e) {
            // The action may have been about to turn the client away.
            peer.fail(new Violation(Violation.IMPLEMENTATION, "the server failed to take the client in"));
            report(e);
        }
    }

    @Override
    public void checkThread() {
        Thread serving = owner;
        if (serving != Thread.currentThread() && serving != null) {
            throw new WrongThreadException(
                    "The server belongs to " + serving + ". Hand it the work with WaylandServer.execute.");
        }
    }

    @Override
    public void settleSoon(Peer peer) {
        peers.settleSoon(peer);
    }

    @Override
    public void report(Throwable failure) {
        try {
            exceptionHandler.accept(failure);
        } catch (Throwable again) {
            uncaught(again);
        }
    }

    private static void uncaught(Throwable failure) {
        Thread thread = Thread.currentThread();
        try {
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
        } catch (Throwable ignored) {
            // Nobody is left to tell. The JVM ignores this too.
        }
    }
}
