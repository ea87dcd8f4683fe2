package dev.waylark;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.connection.Connection;
import dev.waylark.internal.connection.QueueParts;
import dev.waylark.internal.loop.BackgroundDispatch;
import dev.waylark.internal.object.ProxyHandle;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * A stream of events with a thread of its own choosing. An object's events go to the queue that it was born on: the one
 * that bound it, or its parent's.
 *
 * {@snippet :
 * try (EventQueue render = display.createQueue("render")) {
 *     WlCallback frame = render.wrap(surface).frame();
 *     frame.onEvent(done -> draw());
 *     surface.commit();
 *     render.dispatch();
 * }
 * }
 *
 * <p>Every method is safe from any thread. Threads take turns to dispatch, and the one whose turn it is runs the
 * handlers; a handler may dispatch too. If a handler or task throws, the dispatching call delivers the rest of what it
 * has read and then throws that same exception, with any further ones suppressed.
 *
 * <p>Methods that need the connection throw {@link IllegalStateException} once the queue is closed, also while they
 * wait, and {@link ConnectionException} or {@link ProtocolException} once the connection has failed. A wait that is
 * interrupted throws {@link WaylandException} and leaves the thread interrupted.
 */
public final class EventQueue implements Executor, AutoCloseable {
    final Connection connection;
    private final Display display;
    private final QueueParts parts;

    EventQueue(Display display, Connection connection, QueueParts parts) {
        this.display = display;
        this.connection = connection;
        this.parts = parts;
        parts.objects().setFace(this);
    }

    /** {@return the name that the queue was created with} */
    public String name() {
        return parts.objects().name;
    }

    /** {@return the display that this queue belongs to} */
    public Display display() {
        return display;
    }

    /**
     * Flushes, reads what has arrived and dispatches it. It never waits for events, and allocates nothing. If another
     * thread is dispatching this queue, it only flushes.
     *
     * @return how many events and tasks were dispatched
     * @throws IllegalStateException if the queue is {@linkplain #dispatchInBackground dispatched in the background}
     */
    public int poll() {
        return parts.loop().poll();
    }

    /**
     * Flushes, waits for an event, a task or a {@link #wakeup()}, and dispatches what there is. If another thread is
     * dispatching this queue, it waits for its turn first.
     *
     * @return how many events and tasks were dispatched
     * @throws IllegalStateException if the queue is {@linkplain #dispatchInBackground dispatched in the background}
     */
    public int dispatch() {
        return parts.loop().dispatch(Waits.FOREVER);
    }

    /**
     * As {@link #dispatch()}, for a limited time.
     *
     * @param timeout how long to wait at most; zero or less does not wait
     * @return how many events and tasks were dispatched, which is 0 if the time ran out
     */
    public int dispatch(Duration timeout) {
        return parts.loop().dispatch(Waits.nanos(timeout));
    }

    /**
     * Dispatches until the compositor has handled every request made so far, and this queue's answers have been
     * delivered. If another thread is dispatching this queue, that one delivers them.
     */
    public void roundtrip() {
        parts.roundtrips().make(Waits.FOREVER);
    }

    /**
     * As {@link #roundtrip()}, for a limited time.
     *
     * @param timeout how long to wait for the answer at most
     * @return false if the time ran out; the connection stays usable
     */
    public boolean roundtrip(Duration timeout) {
        return parts.roundtrips().make(Waits.nanos(timeout));
    }

    /** Sends the connection's buffered requests, and waits while the socket is full. It runs no handler. */
    public void flush() {
        parts.door().enter("flush");
        try {
            connection.backPressure.flush();
        } finally {
            connection.gate.exit();
        }
    }

    /** Makes the current {@code dispatch}, or else the next, return. Lock-free. Does nothing on a closed queue. */
    public void wakeup() {
        parts.work().wakeup();
    }

    /**
     * Runs a task on the dispatching thread, and wakes that thread for it. Lock-free. One thread's tasks run in order.
     * Those that have not run when the queue closes are dropped.
     *
     * @param task what to run
     */
    @Override
    public void execute(Runnable task) {
        Objects.requireNonNull(task, "task");
        parts.door().requireUsable("run a task");
        parts.work().execute(task);
    }

    /**
     * Binds the first global of an interface, on this queue.
     *
     * @param type the interface
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, at the highest version that the program, this build and the compositor share
     * @throws MissingGlobalException if the compositor does not offer it
     */
    public <T extends WaylandProxy> T bind(WaylandInterface<T> type, int maxVersion) {
        return bind(type, 1, maxVersion);
    }

    /**
     * Binds the first global of an interface that is new enough, on this queue.
     *
     * @param type the interface
     * @param minVersion the lowest version that the program can work with
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, at the highest version that the program, this build and the compositor share
     * @throws MissingGlobalException if the compositor does not offer it, or only in an older version
     */
    public <T extends WaylandProxy> T bind(WaylandInterface<T> type, int minVersion, int maxVersion) {
        return connection.registry.bind(parts.objects(), type, minVersion, maxVersion);
    }

    /**
     * Binds one global, such as one output of several, on this queue.
     *
     * @param global one of the display's globals
     * @param type its interface
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, at the highest version that the program, this build and the compositor share
     * @throws IllegalArgumentException if the global has another interface
     * @throws MissingGlobalException if the global has been withdrawn
     */
    public <T extends WaylandProxy> T bind(Global global, WaylandInterface<T> type, int maxVersion) {
        return connection.registry.bind(parts.objects(), global, type, maxVersion);
    }

    /**
     * As {@link #bind(WaylandInterface, int)}, for an interface that the program can do without.
     *
     * @param type the interface
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, or nothing if the compositor does not offer it
     */
    public <T extends WaylandProxy> Optional<T> tryBind(WaylandInterface<T> type, int maxVersion) {
        return tryBind(type, 1, maxVersion);
    }

    /**
     * As {@link #bind(WaylandInterface, int, int)}, for an interface that the program can do without.
     *
     * @param type the interface
     * @param minVersion the lowest version that the program can work with
     * @param maxVersion the highest version that the program is written for
     * @param <T> its class
     * @return the new object, or nothing if the compositor does not offer it in such a version
     */
    public <T extends WaylandProxy> Optional<T> tryBind(WaylandInterface<T> type, int minVersion, int maxVersion) {
        return Optional.ofNullable(connection.registry.tryBind(parts.objects(), type, minVersion, maxVersion));
    }

    /**
     * Makes a stand-in for an object, whose requests create their objects on this queue. It takes no listener and
     * cannot destroy the original. It holds nothing, so it need not be closed.
     *
     * @param object an open object of this display
     * @param <T> its class
     * @return the wrapper, which is closed once the original or this queue is
     * @throws IllegalArgumentException if the object belongs to another display
     */
    @SuppressWarnings("unchecked") // The same binding creates the same class.
    public <T extends WaylandProxy> T wrap(T object) {
        ProxyHandle original = Objects.requireNonNull(object, "object").runtime;

        parts.door().requireUsable("wrap an object");
        return (T) original.wrapperOn(parts.objects()).proxy;
    }

    /**
     * Dispatches this queue on a daemon thread, which alone runs its handlers from then on. Requests from other threads
     * are flushed without being asked, and {@link #roundtrip()} waits for that thread.
     *
     * @param onFailure is given, on that thread, what handlers throw, and the connection's failure, which ends the task
     * @return the task, to stop it
     * @throws IllegalStateException if this queue already has such a thread
     */
    public BackgroundTask dispatchInBackground(Consumer<? super Throwable> onFailure) {
        Objects.requireNonNull(onFailure, "onFailure");
        parts.door().requireUsable("dispatch");
        return new BackgroundTask(
                new BackgroundDispatch(parts.objects(), parts.loop(), parts.work(), connection.failure, onFailure)
                        .start());
    }

    /**
     * Gives a descriptor for another event loop to watch. During a {@link #prepareRead()}, it is readable whenever
     * {@link #poll()} has work. Do not read or close it. It closes with this queue or, if another thread holds an intent
     * then, stays readable until that intent is closed.
     *
     * @return the same number every time
     */
    public int fd() {
        parts.door().enter("embed a queue");
        try {
            return parts.embedding().fd();
        } finally {
            connection.gate.exit();
        }
    }

    /**
     * Flushes, and announces that another event loop is about to sleep on {@link #fd()}. It runs no handler.
     *
     * @return the intent, to close when that loop wakes, before calling {@link #poll()}
     */
    public ReadIntent prepareRead() {
        parts.door().enter("prepare to read");
        try {
            return new ReadIntent(parts.embedding());
        } finally {
            connection.gate.exit();
        }
    }

    /** {@return whether this queue or its display is closed} */
    public boolean isClosed() {
        return parts.objects().isClosed();
    }

    /**
     * Closes the objects on this queue, newest first, and ends its waits. Does nothing the second time, and nothing to
     * the {@linkplain Display#defaultQueue() default queue}, which closes with its display.
     */
    @Override
    public void close() {
        connection.queues.close(parts);
    }

    @Override
    public String toString() {
        return parts.objects().toString();
    }
}
