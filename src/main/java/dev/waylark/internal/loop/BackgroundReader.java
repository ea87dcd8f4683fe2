package dev.waylark.internal.loop;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.flow.Outbox;
import dev.waylark.internal.flow.Poller;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.PollSet;
import dev.waylark.internal.sync.Sleepers;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/**
 * Moves events from the socket into their queues while the program is not dispatching. It stands aside while the
 * program is, because a second reader would add a thread's wake-up to every read.
 */
public final class BackgroundReader extends BackgroundThread {
    /** At 8000 events a second, each in a write of its own, the socket fills in about 35 ms. */
    private static final long STALL_NANOS = 5_000_000;

    private final WireTransport transport;
    private final Outbox outbox;
    private final Gate gate;
    private final Failure failure;
    private final Sleepers sleepers;
    private final IntSupplier turns;
    private final long maxBytes;

    /** Made by the caller, who can be told if there is no descriptor for it. */
    private final Waker waker = new Waker();

    /** {@code turns} changes whenever any queue is dispatched. */
    public BackgroundReader(
            WireTransport transport,
            Outbox outbox,
            Gate gate,
            Failure failure,
            Sleepers sleepers,
            IntSupplier turns,
            long maxBytes) {
        super("waylark-reader");
        this.transport = transport;
        this.outbox = outbox;
        this.gate = gate;
        this.failure = failure;
        this.sleepers = sleepers;
        this.turns = turns;
        this.maxBytes = maxBytes;
    }

    public BackgroundThread start() {
        thread.start();
        return this;
    }

    @Override
    void serve() {
        if (!gate.tryEnter()) {
            waker.close();
            return;
        }
        sleepers.add(waker);
        try (waker;
                Arena arena = Arena.ofConfined()) {
            drain(new Poller(transport, outbox, null, waker, arena), new PollSet(transport.socket(), waker, arena));
        } finally {
            sleepers.remove(waker);
            gate.exit();
        }
    }

    @Override
    void wake() {
        waker.signal();
    }

    private void drain(Poller poller, PollSet polls) {
        int largestRead = transport.largestRead();
        long held = 0;
        int seen = turns.getAsInt();
        while (isWanted()) {
            int now = turns.getAsInt();
            if (now != seen || held >= maxBytes) {
                held = now == seen ? held : 0;
                seen = now;
                LockSupport.parkNanos(STALL_NANOS);
            } else if (awaitReadable(polls) && turns.getAsInt() == seen) {
                held += Math.min(Descriptors.unreadBytes(transport.socket()), largestRead);
                poller.exchange(0);
            }
        }
    }

    /** Waits outside the transport, so that no other reader ever waits for this thread to wake. */
    private boolean awaitReadable(PollSet polls) {
        waker.arm();
        try {
            return isWanted() && polls.poll(false, Waits.FOREVER) != 0;
        } finally {
            waker.disarm();
        }
    }

    private boolean isWanted() {
        return !isStopped() && !gate.isClosing() && !failure.hasFailed();
    }
}
