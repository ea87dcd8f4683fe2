package dev.waylark.internal.flow;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Sleepers;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.trace.Flight;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;
import java.time.Duration;

/**
 * Makes a thread wait for a compositor that is behind with its reading. It keeps reading meanwhile, without running
 * handlers: a compositor that cannot write to us hangs up. Called with no lock.
 */
public final class BackPressure {
    /** Nothing announces that a socket has become empty, so that wait looks this often. */
    private static final long DRAIN_CHECK_NANOS = 1_000_000;

    private final WireTransport transport;
    private final Outbox outbox;
    private final Gate gate;
    private final Failure failure;
    private final Sleepers sleepers;
    private volatile long timeoutNanos = 30_000_000_000L;

    public BackPressure(WireTransport transport, Outbox outbox, Gate gate, Failure failure, Sleepers sleepers) {
        this.transport = transport;
        this.outbox = outbox;
        this.gate = gate;
        this.failure = failure;
        this.sleepers = sleepers;
    }

    public void setTimeout(long nanos) {
        timeoutNanos = nanos;
    }

    public void limitTimeout(long nanos) {
        timeoutNanos = Math.min(timeoutNanos, nanos);
    }

    /** Writes everything, waiting if it must. The caller is inside the gate. */
    public void flush() {
        failure.throwIfFailed();
        while (outbox.tryFlush() != WireTransport.Flush.DONE) {
            awaitRoom(0, true, Waits.FOREVER);
        }
    }

    /** Waits, interruptibly, until a request of that size fits. Returns false if the time runs out first. */
    public boolean awaitRoomFor(int bytes, long nanos) {
        long start = Waits.startOf(nanos);
        while (!outbox.fits(bytes)) {
            long left = Waits.remaining(start, nanos);
            if (left <= 0) {
                return false;
            }
            awaitRoom(0, true, left);
        }
        return true;
    }

    /** Waits until a request with that many descriptors is worth trying again, or the caller's time is up. */
    public void awaitRoom(int fds, boolean interruptible, long nanos) {
        Flight.Span span = Flight.begin(Flight.Kind.BACK_PRESSURE);
        gate.enter("send a request");
        try (Arena arena = Arena.ofConfined();
                Waker waker = new Waker()) {
            sleepers.add(waker);
            try {
                await(new Poller(transport, outbox, null, waker, arena), fds, interruptible, nanos);
            } finally {
                sleepers.remove(waker);
            }
        } finally {
            gate.exit();
            Flight.end(span, "", 0);
        }
    }

    private void await(Poller poller, int fds, boolean interruptible, long nanos) {
        boolean interrupted = false;
        try {
            int seen = outbox.progress();
            long start = System.nanoTime();
            long waited = 0;
            while (seen == outbox.progress()
                    && waited < nanos
                    && !awaitOnce(poller, fds, Math.min(nanos, timeoutNanos) - waited)) {
                waited = System.nanoTime() - start;
                gate.requireOpen("send a request");
                failure.throwIfFailed();
                if (interruptible) {
                    Waits.requireNotInterrupted(
                            "waiting for the compositor to read. This call added no request; earlier ones are kept.");
                }
                interrupted |= Thread.interrupted();
                if (seen == outbox.progress() && waited >= timeoutNanos) {
                    failure.fail("The compositor has read no requests for "
                            + Duration.ofNanos(timeoutNanos).toMillis()
                            + " ms, so it is taken to be frozen. Display.setSendTimeout changes this limit.");
                    failure.throwIfFailed();
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** It may return false early. */
    private boolean awaitOnce(Poller poller, int fds, long nanos) {
        poller.waker.arm();
        try {
            long limit = gate.isShut() || failure.hasFailed() ? 0 : nanos;
            if (outbox.mustDrainFor(fds)) {
                poller.exchange(Math.min(limit, DRAIN_CHECK_NANOS));
                return false;
            }
            return poller.awaitWritable(limit);
        } finally {
            poller.waker.disarm();
        }
    }
}
