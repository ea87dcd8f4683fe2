package dev.waylark;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.connection.Connection;
import dev.waylark.internal.connection.Connector;
import dev.waylark.internal.schema.Definition;
import dev.waylark.protocol.wayland.WlDisplay;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A connection to a Wayland compositor.
 *
 * {@snippet :
 * try (var display = Display.connect()) {
 *     WlSeat seat = display.bind(WlSeat.INTERFACE, 7);
 *     seat.onEvent(System.out::println);
 *     while (running) {
 *         display.poll();
 *         renderFrame();
 *     }
 * }
 * }
 *
 * <p>A display owns its objects and queues, and closing it closes them. Every method is safe from any thread. The
 * binding and loop methods are those of the {@linkplain #defaultQueue() default queue}; {@link EventQueue} says how they
 * wait and fail.
 */
public final class Display implements Executor, AutoCloseable {

    private static final long DEFAULT_READ_AHEAD = 8L << 20;

    private final Connection connection;
    private final EventQueue queue;

    private Display(Connection connection) {
        this.connection = connection;
        queue = new EventQueue(this, connection, connection.main);
        connection.greet();
    }

    /**
     * Connects to the compositor that the environment names: {@code WAYLAND_SOCKET}, else {@code WAYLAND_DISPLAY}, else
     * {@code wayland-0}.
     *
     * @return the display, with its globals known
     * @throws ConnectionException if libwayland is missing, or no compositor answers there within ten seconds
     */
    public static Display connect() {
        return connect(Connector.usualTransport());
    }

    /**
     * As {@link #connect()}, with a transport of the program's choice.
     *
     * @param transport used whatever {@code -Dwaylark.transport} says
     * @return the display, with its globals known
     */
    public static Display connect(Transport transport) {
        return new Display(Connector.connect((String) null, transport));
    }

    /**
     * Connects to a named socket. As with every Wayland client, {@code WAYLAND_SOCKET} overrides the name.
     *
     * @param name an absolute path, or a name in {@code XDG_RUNTIME_DIR}
     * @return the display, with its globals known
     * @throws ConnectionException if libwayland is missing, or no compositor answers there within ten seconds
     */
    public static Display connect(String name) {
        return connect(name, Connector.usualTransport());
    }

    /**
     * As {@link #connect(String)}, with a transport of the program's choice.
     *
     * @param name an absolute path, or a name in {@code XDG_RUNTIME_DIR}
     * @param transport used whatever {@code -Dwaylark.transport} says
     * @return the display, with its globals known
     */
    public static Display connect(String name, Transport transport) {
        return new Display(Connector.connect(Objects.requireNonNull(name, "name"), transport));
    }

    /**
     * Uses a socket that is already connected.
     *
     * @param socket taken over, even on failure, and closed to the caller
     * @return the display, with its globals known
     * @throws ConnectionException if libwayland is missing, or no compositor answers there within ten seconds
     */
    public static Display connect(Fd socket) {
        try (socket) {
            return connect(socket, Connector.usualTransport());
        }
    }

    /**
     * As {@link #connect(Fd)}, with a transport of the program's choice.
     *
     * @param socket taken over, even on failure, and closed to the caller
     * @param transport used whatever {@code -Dwaylark.transport} says
     * @return the display, with its globals known
     */
    public static Display connect(Fd socket, Transport transport) {
        Connection connection;
        try (socket) {
            connection = Connector.connect(Objects.requireNonNull(socket, "socket"), transport);
        }
        return new Display(connection);
    }

    /**
     * Works on a connection that another library owns, such as GLFW's or SDL's. It uses a private queue, so the owner's
     * events go on as before, and it never disconnects. Close it before the owner disconnects. Its
     * transport is always libwayland.
     *
     * @param wlDisplay the {@code wl_display*}
     * @return the display, with its globals known
     * @throws IllegalArgumentException if the address is not that of a {@code wl_display}
     * @throws ConnectionException if the connection has failed
     */
    public static Display borrow(long wlDisplay) {
        return new Display(Connector.borrow(wlDisplay));
    }

    /**
     * Uses an object that another library owns on this connection, such as GLFW's {@code wl_surface*}. It can make
     * requests and be an argument, and events name it. It takes no listener and cannot be destroyed; closing it only
     * lets go. Close it before its owner destroys it.
     *
     * @param type its interface
     * @param address the {@code wl_proxy*}
     * @param <T> its class
     * @return the object; the same one if it is borrowed already
     * @throws IllegalArgumentException if the address is not another library's object of that interface and display
     * @throws UnsupportedOperationException on the {@linkplain Transport#DIRECT direct transport}
     */
    @SuppressWarnings("unchecked") // The binding of a WaylandInterface<T> creates a T.
    public <T extends WaylandProxy> T borrow(WaylandInterface<T> type, long address) {
        return (T) connection.borrow(Definition.of(type), address);
    }

    /** {@return an unmodifiable snapshot of what the compositor offers, in the order announced} */
    public List<Global> globals() {
        return connection.registry.globals();
    }

    /**
     * Lists the globals of one interface.
     *
     * @param type the interface
     * @return an unmodifiable snapshot, in the order announced
     */
    public List<Global> globals(WaylandInterface<?> type) {
        List<Global> matching = new ArrayList<>();
        for (Global global : globals()) {
            if (global.is(type)) {
                matching.add(global);
            }
        }
        return List.copyOf(matching);
    }

    /**
     * Follows the globals. The listener hears at once, on the calling thread, of those there are now, and of later
     * changes on the thread that dispatches the default queue.
     *
     * @param listener joins any others
     */
    public void addGlobalListener(GlobalListener listener) {
        connection.registry.addListener(Objects.requireNonNull(listener, "listener"));
    }

    /**
     * Stops following the globals.
     *
     * @param listener ignored if it was not added
     */
    public void removeGlobalListener(GlobalListener listener) {
        connection.registry.removeListener(listener);
    }

    /**
     * Binds the first global of an interface, or throws {@link MissingGlobalException}.
     *
     * @param type the interface
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, at the highest version that the program, this build and the compositor share
     * @see EventQueue#bind(WaylandInterface, int)
     */
    public <T extends WaylandProxy> T bind(WaylandInterface<T> type, int maxVersion) {
        return queue.bind(type, maxVersion);
    }

    /**
     * Binds the first global of an interface that is new enough, or throws {@link MissingGlobalException}.
     *
     * @param type the interface
     * @param minVersion the lowest version that the program can work with
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, at the highest version that the program, this build and the compositor share
     * @see EventQueue#bind(WaylandInterface, int, int)
     */
    public <T extends WaylandProxy> T bind(WaylandInterface<T> type, int minVersion, int maxVersion) {
        return queue.bind(type, minVersion, maxVersion);
    }

    /**
     * Binds one global, such as one output of several.
     *
     * @param global one of the {@link #globals()}
     * @param type its interface
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, at the highest version that the program, this build and the compositor share
     * @see EventQueue#bind(Global, WaylandInterface, int)
     */
    public <T extends WaylandProxy> T bind(Global global, WaylandInterface<T> type, int maxVersion) {
        return queue.bind(global, type, maxVersion);
    }

    /**
     * Binds an interface that the program can do without.
     *
     * @param type the interface
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, or nothing if the compositor does not offer it
     * @see EventQueue#tryBind(WaylandInterface, int)
     */
    public <T extends WaylandProxy> Optional<T> tryBind(WaylandInterface<T> type, int maxVersion) {
        return queue.tryBind(type, maxVersion);
    }

    /**
     * Binds an interface that the program can do without, if it is new enough.
     *
     * @param type the interface
     * @param minVersion the lowest version that the program can work with
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, or nothing if the compositor does not offer it in such a version
     * @see EventQueue#tryBind(WaylandInterface, int, int)
     */
    public <T extends WaylandProxy> Optional<T> tryBind(WaylandInterface<T> type, int minVersion, int maxVersion) {
        return queue.tryBind(type, minVersion, maxVersion);
    }

    /**
     * Flushes, reads what has arrived and dispatches it. It never waits for events, and allocates nothing.
     *
     * @return how many events and tasks were dispatched
     * @see EventQueue#poll()
     */
    public int poll() {
        return queue.poll();
    }

    /**
     * Flushes, waits for an event, a task or a {@link #wakeup()}, and dispatches what there is.
     *
     * @return how many events and tasks were dispatched
     * @see EventQueue#dispatch()
     */
    public int dispatch() {
        return queue.dispatch();
    }

    /**
     * As {@link #dispatch()}, for a limited time.
     *
     * @param timeout how long to wait at most
     * @return how many events and tasks were dispatched, which is 0 if the time ran out
     * @see EventQueue#dispatch(Duration)
     */
    public int dispatch(Duration timeout) {
        return queue.dispatch(timeout);
    }

    /**
     * Dispatches until the compositor has handled every request made so far.
     *
     * @see EventQueue#roundtrip()
     */
    public void roundtrip() {
        queue.roundtrip();
    }

    /**
     * As {@link #roundtrip()}, for a limited time.
     *
     * @param timeout how long to wait for the answer at most
     * @return false if the time ran out
     * @see EventQueue#roundtrip(Duration)
     */
    public boolean roundtrip(Duration timeout) {
        return queue.roundtrip(timeout);
    }

    /**
     * Sends the buffered requests, and waits while the socket is full.
     *
     * @see EventQueue#flush()
     */
    public void flush() {
        queue.flush();
    }

    /**
     * Makes the current {@code dispatch}, or else the next, return. Lock-free.
     *
     * @see EventQueue#wakeup()
     */
    public void wakeup() {
        queue.wakeup();
    }

    /**
     * Runs a task on the dispatching thread, and wakes that thread for it. Lock-free.
     *
     * @param task what to run
     * @see EventQueue#execute
     */
    @Override
    public void execute(Runnable task) {
        queue.execute(task);
    }

    /**
     * Dispatches on a daemon thread, which alone runs the handlers from then on.
     *
     * @param onFailure is given what handlers throw, and the connection's failure
     * @return the task, to stop it
     * @see EventQueue#dispatchInBackground
     */
    public BackgroundTask dispatchInBackground(Consumer<? super Throwable> onFailure) {
        return queue.dispatchInBackground(onFailure);
    }

    /**
     * Gives a descriptor for another event loop to watch. Do not read or close it.
     *
     * @return the same number every time
     * @see EventQueue#fd()
     */
    public int fd() {
        return queue.fd();
    }

    /**
     * Flushes, and announces that another event loop is about to sleep on {@link #fd()}.
     *
     * @return the intent, to close when that loop wakes, before calling {@link #poll()}
     * @see EventQueue#prepareRead()
     */
    public ReadIntent prepareRead() {
        return queue.prepareRead();
    }

    /** {@return the queue that this display's own binding and loop methods use} */
    public EventQueue defaultQueue() {
        return queue;
    }

    /**
     * Creates a queue, so that some objects' events can be dispatched apart from the rest.
     *
     * @param name for messages, thread names and recordings
     * @return the queue, which closes with this display at the latest
     */
    public EventQueue createQueue(String name) {
        return new EventQueue(this, connection, connection.createQueue(Objects.requireNonNull(name, "name")));
    }

    /**
     * As {@link #readInBackground(long)}, with a bound of 8 MiB: over half a minute of an 8000 Hz mouse.
     *
     * @return the task, to stop it
     */
    public BackgroundTask readInBackground() {
        return readInBackground(DEFAULT_READ_AHEAD);
    }

    /**
     * Keeps reading while the program is not dispatching, because a compositor drops a client whose socket stays full.
     * The events wait in their queues, and no handler runs.
     *
     * @param maxBytes how much of the wire to hold, give or take one read, before reading pauses until the next
     *     dispatch; in memory that takes up to thirty times as much with libwayland, and up to four with the direct
     *     transport
     * @return the task, to stop it
     * @throws IllegalArgumentException if the bound is not positive
     */
    public BackgroundTask readInBackground(long maxBytes) {
        if (maxBytes <= 0) {
            throw new IllegalArgumentException("maxBytes must be positive, but is " + maxBytes);
        }
        return new BackgroundTask(connection.readInBackground(maxBytes));
    }

    /**
     * Sets how long a request or a flush waits for a compositor that has stopped reading. After that the connection
     * fails with a {@link ConnectionException}. The default is 30 seconds.
     *
     * @param timeout the limit
     * @throws IllegalArgumentException if it is not positive
     */
    public void setSendTimeout(Duration timeout) {
        long nanos = Waits.nanos(timeout);
        if (nanos == 0) {
            throw new IllegalArgumentException("The send timeout must be positive, but is " + timeout);
        }
        connection.backPressure.setTimeout(nanos);
    }

    /**
     * Traces each request and event as a line, with argument and enum names. {@code -Dwaylark.trace=true} traces every
     * display to standard error from its start.
     *
     * @param sink called on the thread that makes the request or dispatches the event; null turns the trace off, and so
     *     does a sink that throws
     */
    public void setTrace(@Nullable Consumer<? super String> sink) {
        connection.tracer.setSink(sink);
    }

    /**
     * Turns on or off the measuring of how long handlers take, which {@link #statistics()} then reports. It is off at
     * first, because it reads the clock twice for each event.
     *
     * @param on whether to measure; what was measured so far is kept
     */
    public void setHandlerTiming(boolean on) {
        connection.tracer.setTiming(on);
    }

    /** {@return a snapshot of this connection's counters} */
    public Statistics statistics() {
        return new Statistics(
                connection.sender.requests(),
                connection.queues.events(),
                connection.liveObjects(),
                connection.tracer.timedEvents(),
                connection.tracer.handlerNanos());
    }

    /** {@return the {@code wl_display} object, for {@code sync} and further registries; closing it does nothing} */
    public WlDisplay wlDisplay() {
        return (WlDisplay) connection.main.objects().display.proxy;
    }

    /**
     * Gives the {@code wl_display*} for EGL, Vulkan and other native libraries. They must stop using it before this
     * display closes; see {@link #onClose}.
     *
     * @return the address
     * @throws IllegalStateException if this display is closed
     * @throws UnsupportedOperationException on the {@linkplain Transport#DIRECT direct transport}
     */
    public long address() {
        connection.gate.requireOpen("give the address");
        return connection.transport.display().address();
    }

    /**
     * Ties something to this display's life. The action runs once when the display closes, before any object ends, and
     * may still make requests. Later actions run first. What an action throws is logged, and closing goes on.
     *
     * @param action what to release
     * @throws IllegalStateException if this display is closed
     */
    public void onClose(Runnable action) {
        connection.teardown.addAction(Objects.requireNonNull(action, "action"));
    }

    /**
     * {@return whether {@link #close()} has been called} A failed connection is not closed until then, and to its close
     * actions a display is still open.
     */
    public boolean isClosed() {
        return connection.gate.isShut();
    }

    /** {@return what carries this connection's messages} */
    public Transport transport() {
        return connection.kind;
    }

    /** {@return whether the connection is another library's, from {@link #borrow(long)}} */
    public boolean isBorrowed() {
        return connection.transport.isBorrowed();
    }

    /**
     * Closes every object and queue, ends every wait, gives the compositor up to a second to read the last requests,
     * and disconnects, unless the connection is borrowed. No further handler starts. If one is running, its thread
     * finishes the job when it returns.
     *
     * <p>This does nothing the second time, and does not throw on a failed connection.
     */
    @Override
    public void close() {
        connection.teardown.close();
    }

    @Override
    public String toString() {
        String state = isClosed() ? "closed" : connection.failure.hasFailed() ? "failed" : "open";
        return "Display[" + (connection.transport.isBorrowed() ? "borrowed, " : "") + state + ", "
                + globals().size() + " globals, " + statistics().liveObjects() + " objects]";
    }
}
