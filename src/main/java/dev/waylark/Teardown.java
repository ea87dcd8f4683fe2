package dev.waylark;

import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.NativeLog;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Closes a connection in the order that libwayland needs: proxies, queues, display. */
final class Teardown implements Runnable {
    /** How long the compositor gets to read the last requests, which it would drop on a hang-up. */
    private static final long CATCH_UP_NANOS = 1_000_000_000L;

    /** How long {@code close()} waits for other threads. One stuck in a handler finishes the job when it returns. */
    private static final long WAIT_SECONDS = 3;

    private final Connection connection;
    private final List<Runnable> actions = new ArrayList<>();
    private final CountDownLatch finished = new CountDownLatch(1);

    /** How many requests the compositor is known to have handled. */
    volatile long confirmedRequests;

    Teardown(Connection connection) {
        this.connection = connection;
    }

    void addAction(Runnable action) {
        synchronized (connection.lock) {
            if (connection.gate.isClosing()) {
                throw new IllegalStateException("Cannot add a close action: the display is closed");
            }
            actions.add(action);
        }
    }

    void close() {
        if (connection.gate.isClosing() || !connection.gate.tryEnter()) {
            return;
        }
        synchronized (connection.lock) {
            // Under the lock, so that a request that found the gate open has finished.
            connection.gate.shut();
        }
        connection.wakeAll();
        // A handler or a close action is inside the gate itself, and would wait for its own return.
        boolean inside = connection.queues.isDispatchingHere() || connection.lifetimes.isRunningActionsHere();
        connection.gate.exit();
        if (!inside) {
            awaitFinish();
        }
    }

    /** Runs on the last thread to leave the gate. */
    @Override
    public void run() {
        boolean interrupted = Thread.interrupted();
        try {
            connection.outbox.timeoutNanos = Math.min(connection.outbox.timeoutNanos, CATCH_UP_NANOS);
            for (EventQueue queue : connection.queues.all()) {
                queue.embedding.close();
            }
            Lifetimes.run(actions, "the display");
            actions.clear();
            for (ProxyHandle handle : handles()) {
                connection.lifetimes.runCloseActions(handle);
                // The owner's connection lives on, so the compositor must be told of each object.
                if (connection.borrowed && handle.syncAction == null) {
                    connection.lifetimes.close(handle);
                }
            }
            catchUp();
        } finally {
            free();
            finished.countDown();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        NativeLog.publish();
    }

    private void catchUp() {
        try {
            if (!connection.failures.hasFailed() && connection.statistics().requests() != confirmedRequests) {
                connection.queues.main.loop.catchUp(CATCH_UP_NANOS);
            }
        } catch (WaylandException gone) {
            // There is nobody left to catch up.
        }
    }

    private void free() {
        for (EventQueue queue : connection.queues.all()) {
            queue.delivery.backlog.dropAll();
        }
        synchronized (connection.lock) {
            for (ProxyHandle handle : connection.objects.newestFirst()) {
                connection.objects.free(handle);
            }
        }
        connection.queues.destroyAll();
        if (!connection.borrowed) {
            LibWayland.disconnect(connection.address);
        }
        connection.arena.close();
    }

    private List<ProxyHandle> handles() {
        synchronized (connection.lock) {
            return connection.objects.newestFirst();
        }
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
