package dev.waylark.internal.connection;

import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.flow.BackPressure;
import dev.waylark.internal.lifetime.Lifetimes;
import dev.waylark.internal.loop.Roundtrips;
import dev.waylark.internal.send.RequestSender;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Sleeper;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Closes a connection in order: close actions, a last roundtrip, objects, queues, the transport. */
public final class Teardown implements Runnable {
    /** How long the compositor gets to read the last requests, which it would drop on a hang-up. */
    private static final long CATCH_UP_NANOS = 1_000_000_000L;

    /** How long {@code close()} waits for other threads. One stuck in a handler finishes the job when it returns. */
    private static final long WAIT_SECONDS = 3;

    private final Object lock;
    private final Gate gate;
    private final Failure failure;
    private final Sleeper everyone;
    private final WireTransport transport;
    private final BackPressure backPressure;
    private final RequestSender sender;
    private final Lifetimes lifetimes;
    private final Queues queues;
    private final Arena arena;
    private final List<Runnable> actions = new ArrayList<>();
    private final CountDownLatch finished = new CountDownLatch(1);

    /** Who needs the transport's native display. The connection itself is one. */
    private final AtomicInteger pins = new AtomicInteger(1);

    Teardown(
            Object lock,
            Gate gate,
            Failure failure,
            Sleeper everyone,
            WireTransport transport,
            BackPressure backPressure,
            RequestSender sender,
            Lifetimes lifetimes,
            Queues queues,
            Arena arena) {
        this.lock = lock;
        this.gate = gate;
        this.failure = failure;
        this.everyone = everyone;
        this.transport = transport;
        this.backPressure = backPressure;
        this.sender = sender;
        this.lifetimes = lifetimes;
        this.queues = queues;
        this.arena = arena;
    }

    public void addAction(Runnable action) {
        synchronized (lock) {
            if (gate.isClosing()) {
                throw new IllegalStateException("Cannot add a close action: the display is closed");
            }
            actions.add(action);
        }
    }

    /** Does nothing once closing has begun, since the actions may be running. */
    public void removeAction(Runnable action) {
        synchronized (lock) {
            if (!gate.isClosing()) {
                actions.remove(action);
            }
        }
    }

    /** Puts off disconnecting until {@link #unpin}, for a library that may use the native display from another thread. */
    public void pin() {
        synchronized (lock) {
            if (gate.isClosing()) {
                throw new IllegalStateException(
                        "Cannot use the display: it is closed." + gate.promptHook.adviseWhenClosed());
            }
            pins.incrementAndGet();
        }
    }

    public void unpin() {
        if (pins.decrementAndGet() == 0) {
            synchronized (lock) {
                transport.close();
            }
            arena.close();
        }
    }

    public void close() {
        if (gate.isClosing() || !gate.tryEnter()) {
            return;
        }
        synchronized (lock) {
            // Under the lock, so that a request that found the gate open has finished.
            gate.shut(this);
        }
        everyone.signal();
        // A handler or a close action is inside the gate itself, and would wait for its own return.
        boolean inside = queues.isDispatchingHere() || lifetimes.isRunningActionsHere();
        gate.exit();
        if (!inside) {
            awaitFinish();
        }
    }

    /** Runs on the last thread to leave the gate. */
    @Override
    public void run() {
        boolean interrupted = Thread.interrupted();
        try {
            backPressure.limitTimeout(CATCH_UP_NANOS);
            for (QueueParts queue : queues.all()) {
                queue.embedding().close();
            }
            Lifetimes.run(actions, "the display");
            actions.clear();
            // A borrowed or pinned connection lives on, so the compositor must be told of each object.
            lifetimes.endAll(transport.isBorrowed() || pins.get() > 1);
            catchUp();
        } finally {
            free();
            finished.countDown();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        transport.finishCall();
    }

    /** The last roundtrips. They also serve the other queues, whose delayed destructors wait in them. */
    private void catchUp() {
        long start = System.nanoTime();
        Roundtrips roundtrips = queues.all().getFirst().roundtrips();
        try {
            long left = CATCH_UP_NANOS;
            while (left > 0 && !failure.hasFailed() && !sender.isAllConfirmed() && roundtrips.makeWhileClosing(left)) {
                for (QueueParts queue : queues.all()) {
                    queue.dispatchPending();
                }
                left = Waits.remaining(start, CATCH_UP_NANOS);
            }
        } catch (WaylandException gone) {
            // There is nobody left to catch up.
        }
    }

    private void free() {
        for (QueueParts queue : queues.all()) {
            queue.delivery().dropHeldEvents();
            queue.dispose();
        }
        lifetimes.freeAll();
        synchronized (lock) {
            for (QueueParts queue : queues.all()) {
                queue.objects().inbox.close();
            }
        }
        unpin();
    }

    private void awaitFinish() {
        boolean interrupted = Thread.interrupted();
        try {
            var _ = finished.await(WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
