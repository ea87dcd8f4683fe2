package dev.waylark.internal.loop;

import dev.waylark.ConnectionException;
import dev.waylark.ProtocolException;
import dev.waylark.internal.Log;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.transport.Failure;
import java.util.function.Consumer;

/** Dispatches one queue on a thread of its own. */
public final class BackgroundDispatch extends BackgroundThread {
    private final ObjectQueue queue;
    private final EventLoop loop;
    private final LocalWork work;
    private final Failure failure;
    private final Consumer<? super Throwable> onFailure;

    public BackgroundDispatch(
            ObjectQueue queue, EventLoop loop, LocalWork work, Failure failure, Consumer<? super Throwable> onFailure) {
        super("waylark-dispatch-" + queue.name);
        this.queue = queue;
        this.loop = loop;
        this.work = work;
        this.failure = failure;
        this.onFailure = onFailure;
    }

    public BackgroundThread start() {
        if (!loop.reserveFor(thread)) {
            throw new IllegalStateException(queue + " is already dispatched in the background");
        }
        thread.start();
        return this;
    }

    @Override
    void serve() {
        try {
            while (!isStopped() && !queue.isClosed() && dispatchOnce()) {
                // The thread is ours, so an interrupt that a handler left behind means nothing.
                Thread.interrupted();
            }
        } finally {
            loop.endReservation();
        }
    }

    @Override
    void wake() {
        work.wakeup();
    }

    private boolean dispatchOnce() {
        try {
            loop.dispatch(Waits.FOREVER);
            return true;
        } catch (Throwable thrown) {
            if (!(queue.isClosed() && thrown instanceof IllegalStateException)) {
                report(thrown);
            }
            boolean endsConnection = thrown instanceof ConnectionException || thrown instanceof ProtocolException;
            return !(endsConnection && failure.hasFailed());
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
