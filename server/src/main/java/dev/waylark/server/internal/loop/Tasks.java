package dev.waylark.server.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;

/** The work that any thread hands to the loop, and the request to stop. */
final class Tasks {
    private final Runnable wake;
    private List<Runnable> waiting = new ArrayList<>();
    private volatile boolean pending;
    private volatile boolean closed;

    /** The loop is woken under this object's lock and never after {@link #close}, so it can then free its poller. */
    Tasks(Runnable wake) {
        this.wake = wake;
    }

    synchronized void add(Runnable task) {
        if (closed) {
            throw new RejectedExecutionException("The server is closed");
        }
        waiting.add(task);
        if (!pending) {
            pending = true;
            wake.run();
        }
    }

    boolean arePending() {
        return pending;
    }

    /** Tasks that these add wait for the next turn, so that they cannot starve the clients. */
    synchronized List<Runnable> takeAll() {
        List<Runnable> taken = waiting;
        waiting = new ArrayList<>();
        pending = false;
        return taken;
    }

    synchronized void close() {
        if (!closed) {
            closed = true;
            wake.run();
        }
    }

    boolean isClosed() {
        return closed;
    }
}
