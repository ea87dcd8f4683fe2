package dev.waylark.server;

import dev.waylark.server.internal.loop.Loop;
import dev.waylark.server.internal.registry.Globals;
import dev.waylark.server.internal.wire.ListeningSocket;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;

/**
 * A Wayland socket, its clients, and the loop that serves them.
 *
 * {@snippet lang=java :
 * try (var server = WaylandServer.listen("wayland-test")) {
 *     server.addGlobal(WlOutputResource.INTERFACE, 4, output -> {
 *         output.mode(WlOutputResource.Mode.CURRENT, 1280, 800, 60_000);
 *         output.done();
 *     });
 *     server.run();
 * }
 * }
 *
 * <p>Set the server up on any one thread, and then call {@link #run}. From then on the server, its clients and their
 * resources belong to the thread that runs it, and throw {@link WrongThreadException} on any other. Other threads
 * {@linkplain #execute hand work over}, and may {@link #close} it. They may also ask for what never changes, and for
 * {@link Resource#isDestroyed}, {@link Client#isConnected} and {@link Client#error}.
 *
 * <p>A client that breaks the rules of the wire or passes a limit gets a protocol error and is dropped. The others go
 * on.
 */
public final class WaylandServer implements Executor, AutoCloseable {
    private final Path socket;
    private final Globals globals;
    private final Loop loop;

    private WaylandServer(ListeningSocket door) {
        socket = door.path();
        loop = new Loop(door);
        globals = new Globals(loop);
        loop.onPeer(globals::welcome);
    }

    /**
     * Makes a socket, and locks the file beside it as other compositors do. A socket that a dead server left is
     * replaced. Clients can connect at once, and are served from {@link #run} on.
     *
     * @param name what clients get as {@code WAYLAND_DISPLAY}: a name in {@code XDG_RUNTIME_DIR}, or an absolute path
     * @return the server, which the caller closes
     * @throws UncheckedIOException if the name is taken, in which case the cause is a {@link java.net.BindException},
     *     or the socket cannot be made
     * @throws IllegalArgumentException if the name is empty, or the path too long for a socket
     * @throws IllegalStateException if the name is relative and {@code XDG_RUNTIME_DIR} is not set
     */
    public static WaylandServer listen(String name) {
        ListeningSocket door = ListeningSocket.open(name);
        try {
            return new WaylandServer(door);
        } catch (RuntimeException e) {
            door.close();
            throw e;
        }
    }

    /** {@return the socket's absolute path} Any thread may ask. */
    public Path socket() {
        return socket;
    }

    /**
     * Offers a global to present and future clients.
     *
     * @param type the interface
     * @param version the highest version that the program implements
     * @param onBind is given each resource that a client binds, to set its listener and send its first events
     * @param <T> the interface's class
     * @return the global, with which to remove it
     * @throws IllegalArgumentException if the interface has no such version
     */
    public <T extends Resource> ServerGlobal addGlobal(ResourceType<T> type, int version, Consumer<? super T> onBind) {
        return globals.add(type, version, Objects.requireNonNull(onBind, "onBind"));
    }

    /**
     * Adds an action for each client that connects, which runs before the client's first request is read.
     *
     * @param action may look at the client's credentials and {@linkplain Client#disconnect turn it away}
     */
    public void onClient(Consumer<? super Client> action) {
        loop.onPeer(Objects.requireNonNull(action, "action"));
    }

    /**
     * Replaces the handler for what listeners, actions and tasks throw. By default that goes to the thread's handler of
     * uncaught exceptions. Either way the loop goes on, and a client whose request was being handled is dropped with
     * the error {@code implementation}.
     *
     * @param handler is called on the server's thread
     */
    public void setExceptionHandler(Consumer<? super Throwable> handler) {
        loop.setExceptionHandler(Objects.requireNonNull(handler, "handler"));
    }

    /** {@return the clients that are connected now, oldest first} */
    public List<Client> clients() {
        return loop.clients();
    }

    /** {@return a new serial for an event} Serials count up from 1, across all clients. */
    public int nextSerial() {
        return globals.nextSerial();
    }

    /**
     * Limits how many clients are served at once. One more is dropped with the error {@code no_memory}.
     *
     * @param count at least 1; the default is 1024
     */
    public void setClientLimit(int count) {
        loop.setLimits(loop.limits().withClients(count));
    }

    /**
     * Limits the objects of each client that connects from now on. An id that the client has freed counts until it uses
     * that id again, which client libraries do. A client that passes the limit is dropped with {@code no_memory}.
     *
     * @param count at least 1, for {@code wl_display}; the default is 262144
     */
    public void setObjectLimit(int count) {
        loop.setLimits(loop.limits().withObjects(count));
    }

    /**
     * Limits the descriptors that are open here for each client that connects from now on: those of its pools, those
     * that the program {@linkplain ServerFd#take took} from it, and those that wait to be handled or sent. A client
     * that passes the limit is dropped with {@code no_memory}.
     *
     * @param count at least 1; the default is 1024
     */
    public void setDescriptorLimit(int count) {
        loop.setLimits(loop.limits().withDescriptors(count));
    }

    /**
     * Limits the events that wait, beyond what the socket holds, for each client that connects from now on. A client
     * that falls further behind is dropped with {@code no_memory}.
     *
     * @param bytes from 1 to 512 MiB; the default is 1 MiB
     */
    public void setBacklogLimit(int bytes) {
        loop.setLimits(loop.limits().withBacklog(bytes));
    }

    /**
     * Serves clients on the calling thread until the server is {@linkplain #close closed}. An interrupt does not end it.
     * Use a platform thread: a virtual one would hold on to its carrier all the while.
     *
     * @throws IllegalStateException if the server is running already
     */
    public void run() {
        loop.run();
    }

    /**
     * Has the server's thread run a task soon. Any thread may call this. Tasks run in order, and each one that is
     * accepted runs before the clients are dropped at the end. For a timer, give the server to {@link
     * java.util.concurrent.CompletableFuture#delayedExecutor(long, java.util.concurrent.TimeUnit, Executor)}.
     *
     * @param task the work
     * @throws RejectedExecutionException if the server is closed
     */
    @Override
    public void execute(Runnable task) {
        loop.execute(Objects.requireNonNull(task, "task"));
    }

    /**
     * Drops all clients, and removes the socket and its lock file. On the server's thread this happens when the current
     * listener or task has returned. On any other, the call waits until it is done. Closing twice is harmless.
     */
    @Override
    public void close() {
        loop.close();
    }
}
