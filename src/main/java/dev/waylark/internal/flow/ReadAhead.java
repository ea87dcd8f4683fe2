package dev.waylark.internal.flow;

import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Reads during a burst of requests that never has to wait. A compositor that keeps up still answers, with a
 * {@code delete_id} for each object at least, and hangs up once its answers have filled the socket.
 */
public final class ReadAhead {
    /** 16 KB of requests: their answers may be ten times as long and still fit. */
    private static final int BUFFERS_BETWEEN_READS = 4;

    private final Outbox outbox;
    private final Gate gate;
    private final Failure failure;
    private final Poller poller;
    private final AtomicBoolean pollerInUse = new AtomicBoolean();

    public ReadAhead(WireTransport transport, Outbox outbox, Gate gate, Failure failure, Arena arena) {
        this.outbox = outbox;
        this.gate = gate;
        this.failure = failure;
        this.poller = new Poller(transport, outbox, null, Waker.none(), arena);
    }

    /** Moves what has arrived into the queues. It runs no handler and allocates nothing. Called with no lock. */
    public void readIfDue() {
        if (outbox.buffersUnanswered() >= BUFFERS_BETWEEN_READS && gate.tryEnter()) {
            try {
                outbox.markAnswersRead();
                drain();
            } finally {
                gate.exit();
            }
        }
    }

    private void drain() {
        if (pollerInUse.compareAndSet(false, true)) {
            try {
                boolean more = true;
                for (int i = 0; i < Poller.MAX_READS && more; i++) {
                    more = poller.exchange(0) && !failure.hasFailed();
                }
            } finally {
                pollerInUse.set(false);
            }
        }
    }
}
