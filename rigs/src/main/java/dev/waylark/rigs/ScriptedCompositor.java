package dev.waylark.rigs;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.PrivateFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A compositor that does what a test tells it to, and speaks the wire format without libwayland.
 *
 * {@snippet :
 * try (var compositor = ScriptedCompositor.start()) {
 *     compositor.advertise("wl_seat", 7, seat -> seat.send("capabilities", 1));
 *     // The client connects to compositor.socket(), asks for a pointer, and flushes.
 *     Resource pointer = compositor.await("wl_seat.get_pointer").created();
 *     pointer.send("motion", 1000, 12.5, 7.0);
 * }
 * }
 *
 * <p>It serves the registry, {@code sync} and {@code delete_id} by itself. A request that libwayland-server would
 * refuse, or a handler that throws, fails the test at the next wait or at {@link #close}. Any thread may call any
 * method. Handlers run on the compositor's thread under its one lock, so they must not wait. Every wait is bounded by
 * {@link Eventually#PATIENCE}, and sees only what the client has flushed.
 */
public final class ScriptedCompositor implements Compositor {
    private final PrivateFolder folder;
    private final Server server;
    private final Monitor monitor;
    private final Script script;
    private final Registry registry;

    private ScriptedCompositor(Catalog catalog) {
        folder = new PrivateFolder();
        server = new Server(catalog, folder.resolve("wayland-0"));
        monitor = server.monitor;
        script = server.script;
        registry = new Registry(monitor);
    }

    /** Starts one with no globals. It knows the bundled protocols, and those of the given files, which win. */
    public static ScriptedCompositor start(Path... protocolFiles) {
        var compositor = new ScriptedCompositor(Catalog.bundled().with(List.of(protocolFiles)));
        compositor.on("wl_display.sync", sync -> sync.created().send("done", compositor.server.serial));
        compositor.on("wl_display.get_registry", compositor.registry::getRegistry);
        compositor.on("wl_registry.bind", compositor.registry::bind);
        compositor.server.start();
        return compositor;
    }

    @Override
    public String socket() {
        return folder.resolve("wayland-0").toString();
    }

    /** Advertises a global at the highest version that its protocol has. */
    public ScriptedGlobal advertise(String interfaceName) {
        return advertise(interfaceName, server.catalog.get(interfaceName).version());
    }

    /** Advertises a global. One whose interface is unknown can be listed, but not bound. */
    public ScriptedGlobal advertise(String interfaceName, int version) {
        return advertise(interfaceName, version, resource -> {});
    }

    /** Advertises a global, with a handler for each object bound to it. */
    public ScriptedGlobal advertise(String interfaceName, int version, Consumer<Resource> onBind) {
        return monitor.get(() -> registry.add(interfaceName, version, onBind));
    }

    /** Adds a handler for a request such as {@code wl_surface.commit}. It runs after those added before. */
    public void on(String request, Consumer<Request> handler) {
        monitor.run(() -> script.add(known(request), handler));
    }

    /** Replaces all handlers of a request, built-in ones too: this is how to leave a {@code sync} unanswered. */
    public void instead(String request, Consumer<Request> handler) {
        monitor.run(() -> script.replace(known(request), handler));
    }

    /** Turns the record on or off; it starts on. Off, received fds are closed when the handlers return. */
    public void recordRequests(boolean on) {
        monitor.run(() -> script.recording = on);
    }

    /** Chooses to close received fds when the handlers return, although their requests are recorded. */
    public void closeReceivedFds(boolean on) {
        monitor.run(() -> script.closingFds = on);
    }

    /** {@return all recorded requests, in order} */
    public List<Request> requests() {
        return monitor.get(() -> List.copyOf(script.record));
    }

    /** {@return the recorded requests of one name, in order} */
    public List<Request> requests(String request) {
        String name = known(request);
        return requests().stream().filter(each -> each.name().equals(name)).toList();
    }

    /** Forgets the recorded requests, and closes their fds. */
    public void clearRequests() {
        monitor.run(script::clear);
    }

    /** {@return how many requests have been handled, recorded or not} */
    public long requestCount() {
        return monitor.get(() -> script.count);
    }

    /** {@return the oldest recorded request of this name that no wait has returned yet, once there is one} */
    public Request await(String request) {
        return await(request, each -> true);
    }

    /** Like {@link #await(String)}, for a request that meets a condition. */
    public Request await(String request, Predicate<Request> condition) {
        String name = known(request);
        return awaitValue(name, () -> script.claim(name, condition));
    }

    /** {@return the newest live object of an interface, once there is one} */
    public Resource awaitObject(String interfaceName) {
        return awaitValue("a " + interfaceName, () -> last(objects(interfaceName)));
    }

    /** {@return the newest connected client, once there is one} */
    public Client awaitClient() {
        return awaitValue("a client", () -> last(clients()));
    }

    /** {@return the probe's first value other than null} It runs under the lock, whenever requests have come in. */
    public <T> T awaitValue(String what, Supplier<@Nullable T> probe) {
        if (server.isServing()) {
            throw new IllegalStateException("a handler cannot wait for " + what);
        }
        return monitor.await(() -> what + "; " + script.tail(), () -> {
            monitor.throwFailures();
            return probe.get();
        });
    }

    /** {@return the connected clients, oldest first} */
    public List<Client> clients() {
        return monitor.get(() -> List.copyOf(server.clients));
    }

    /** {@return the live objects of an interface in all clients, oldest first} */
    public List<Resource> objects(String interfaceName) {
        return clients().stream()
                .flatMap(client -> client.objects(interfaceName).stream())
                .toList();
    }

    /** {@return a serial that has not been used before} */
    public int nextSerial() {
        return monitor.get(() -> ++server.serial);
    }

    /** Runs an action with no request handled meanwhile. The events that it sends go out together at its end. */
    public void batch(Runnable action) {
        monitor.run(action);
    }

    /** Leaves all requests unread from now on, those of new clients too. */
    public void pauseReading() {
        monitor.run(() -> server.paused = true);
    }

    /** Undoes {@link #pauseReading}. */
    public void resumeReading() {
        monitor.run(() -> {
            server.paused = false;
            server.wake();
        });
    }

    /** {@return the violations and handler failures so far, which then no longer fail the test} */
    public List<String> takeViolations() {
        return monitor.get(() -> {
            var messages = monitor.failures().stream()
                    .map(failure -> String.valueOf(failure.getMessage()))
                    .toList();
            monitor.failures().clear();
            return messages;
        });
    }

    @Override
    public String log() {
        return monitor.get(script::tail);
    }

    /** Hangs up on every client, and throws an AssertionError if there were violations. */
    @Override
    public void close() {
        server.stop();
        folder.close();
        monitor.run(() -> {
            script.record.forEach(Request::closeFds);
            try {
                monitor.throwFailures();
            } finally {
                monitor.failures().clear();
            }
        });
    }

    <T> T locked(Supplier<T> reader) {
        return monitor.get(reader);
    }

    private String known(String request) {
        int dot = request.indexOf('.');
        if (dot < 0) {
            throw new IllegalArgumentException("name the interface too, as in wl_surface.commit: " + request);
        }
        return server.catalog
                .get(request.substring(0, dot))
                .request(request.substring(dot + 1))
                .name();
    }

    private static <T> @Nullable T last(List<T> list) {
        return list.isEmpty() ? null : list.getLast();
    }
}
