package dev.waylark;

import dev.waylark.internal.Log;
import java.util.function.Consumer;

/** Dispatches one queue on a thread of its own. */
final class BackgroundDispatch extends BackgroundTask.Work {
    private final EventQueue queue;
    private final Consumer<? super Throwable> onFailure;

    private BackgroundDispatch(EventQueue queue, Consumer<? super Throwable> onFailure) {
        this.queue = queue;
        this.onFailure = onFailure;
    }

    static BackgroundTask start(EventQueue queue, Consumer<? super Throwable> onFailure) {
        BackgroundTask task =
                new BackgroundTask("waylark-dispatch-" + queue.name(), new BackgroundDispatch(queue, onFailure));
        synchronized (queue.connection.lock) {
            if (queue.loop.background != null) {
                throw new IllegalStateException(queue + " is already dispatched in the background");
            }
            queue.loop.background = task.thread;
        }
        task.thread.start();
        return task;
    }

    @Override
    public void run() {
        try {
            while (!stopped && !queue.isClosed() && dispatchOnce()) {
                // The thread is ours, so an interrupt that a handler left behind means nothing.
                Thread.interrupted();
            }
        } finally {
            stopped = true;
            queue.loop.background = null;
            queue.loop.signal();
        }
    }

    @Override
    void wake() {
        queue.wakeup();
    }

    private boolean dispatchOnce() {
        try {
            queue.dispatch();
            return true;
        } catch (Throwable thrown) {
            if (!(queue.isClosed() && thrown instanceof IllegalStateException)) {
                report(thrown);
            }
            boolean endsConnection = thrown instanceof ConnectionException || thrown instanceof ProtocolException;
            return !(endsConnection && queue.connection.failures.hasFailed());
        }
    }

    private void report(Throwable thrown) {
        try {
            onFailure.accept(thrown);
        } catch (Throwable again) {
            Log.warn("The failure handler of " + queue + " failed", again);
        }
    }
}
