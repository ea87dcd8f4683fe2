package dev.waylark.internal.sync;

import dev.waylark.WaylandException;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Makes a sleep in native code behave like one in Java: an interrupt ends it, and it holds no carrier thread. */
public abstract class NativeSleep {
    private final Waker waker;
    private InterruptHook hook = new InterruptHook();

    private static final class StandIns {
        static final ExecutorService THREADS = Executors.newCachedThreadPool(
                Thread.ofPlatform().name("waylark-wait-", 1).daemon().factory());
    }

    /** The JDK tells only channels of an interrupt, by closing them. */
    private final class InterruptHook extends AbstractInterruptibleChannel {
        boolean run(long nanos) {
            begin();
            try {
                return block(nanos);
            } finally {
                try {
                    end(true);
                } catch (AsynchronousCloseException interrupted) {
                    hook = new InterruptHook();
                }
            }
        }

        @Override
        protected void implCloseChannel() {
            waker.signal();
        }
    }

    protected NativeSleep(Waker waker) {
        this.waker = waker;
    }

    /** The sleep itself, which must end when the waker is signalled. It may run on another thread. */
    protected abstract boolean block(long nanos);

    /** Runs {@link #block}. The waker is armed. An interrupt stays set. */
    protected final boolean sleep(long nanos) {
        return Thread.currentThread().isVirtual() ? sleepOnStandIn(nanos) : hook.run(nanos);
    }

    private boolean sleepOnStandIn(long nanos) {
        Future<Boolean> result = StandIns.THREADS.submit(() -> block(nanos));
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return result.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                    waker.signal();
                }
            }
        } catch (ExecutionException e) {
            throw new WaylandException("Waiting for the compositor failed", e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
