package dev.waylark;

import dev.waylark.internal.loop.BackgroundThread;

/**
 * A daemon thread that serves a display until it is closed, the display is closed, or the connection fails. Safe from
 * any thread.
 *
 * @see Display#dispatchInBackground
 * @see Display#readInBackground()
 */
public final class BackgroundTask implements AutoCloseable {
    private final BackgroundThread thread;

    BackgroundTask(BackgroundThread thread) {
        this.thread = thread;
    }

    /** {@return whether the thread is still at work} */
    public boolean isRunning() {
        return thread.isRunning();
    }

    /** Stops the thread, and waits up to three seconds for a handler that is running. The display stays open. */
    @Override
    public void close() {
        thread.stop();
    }

    @Override
    public String toString() {
        return thread.toString();
    }
}
