package dev.waylark.internal.loop;

/** A daemon thread that serves a connection until it is stopped. */
public abstract class BackgroundThread implements Runnable {
    private static final long JOIN_MILLIS = 3000;

    final Thread thread;
    private volatile boolean stopped;

    @SuppressWarnings("this-escape") // The thread starts later.
    BackgroundThread(String name) {
        thread = new Thread(this, name);
        thread.setDaemon(true);
    }

    public final boolean isRunning() {
        return thread.isAlive();
    }

    /** Waits for a handler that is running, within a limit. */
    public final void stop() {
        if (!stopped) {
            stopped = true;
            wake();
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
    public final void run() {
        try {
            serve();
        } finally {
            stopped = true;
        }
    }

    @Override
    public final String toString() {
        return thread.getName() + (isRunning() ? " (running)" : " (ended)");
    }

    final boolean isStopped() {
        return stopped;
    }

    abstract void serve();

    /** Ends a wait, after {@link #isStopped} has become true. */
    abstract void wake();
}
