package dev.waylark;

/**
 * A daemon thread that serves a display until it is closed, the display is closed, or the connection fails. Safe from
 * any thread.
 *
 * @see Display#dispatchInBackground
 * @see Display#readInBackground()
 */
public final class BackgroundTask implements AutoCloseable {
    private static final long JOIN_MILLIS = 3000;

    private final Work work;
    final Thread thread;

    /** What the thread does. */
    abstract static class Work implements Runnable {
        volatile boolean stopped;

        /** Ends a wait, after {@link #stopped} is set. */
        abstract void wake();
    }

    BackgroundTask(String name, Work work) {
        this.work = work;
        this.thread = new Thread(work, name);
        thread.setDaemon(true);
    }

    /** {@return whether the thread is still at work} */
    public boolean isRunning() {
        return thread.isAlive();
    }

    /** Stops the thread, and waits up to three seconds for a handler that is running. The display stays open. */
    @Override
    public void close() {
        if (!work.stopped) {
            work.stopped = true;
            work.wake();
        }
        if (Thread.currentThread() != thread) {
            try {
                thread.join(JOIN_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public String toString() {
        return thread.getName() + (isRunning() ? " (running)" : " (ended)");
    }
}
