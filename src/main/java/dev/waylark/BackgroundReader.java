package dev.waylark;

import dev.waylark.internal.sys.ClientLibrary;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.util.concurrent.locks.LockSupport;

/**
 * Moves events from the socket into their queues while the program is not dispatching. It stands aside while the
 * program is, because a second reader would add a thread's wake-up to every read.
 */
final class BackgroundReader extends BackgroundTask.Work {
    /** At 8000 events a second, each in a write of its own, the socket fills in about 35 ms. */
    private static final long STALL_NANOS = 5_000_000;

    private final Connection connection;
    private final long maxBytes;

    /** Made by the caller, who can be told if there is no descriptor for it. */
    private final Waker waker = new Waker(false);

    BackgroundReader(Connection connection, long maxBytes) {
        this.connection = connection;
        this.maxBytes = maxBytes;
    }

    @Override
    public void run() {
        if (!connection.gate.tryEnter()) {
            waker.close();
            return;
        }
        try (Arena arena = Arena.ofConfined();
                Poller poller = new Poller(connection, arena, waker)) {
            drain(poller, Memory.allocate(arena, 2 * Descriptors.POLL_ENTRY));
        } finally {
            connection.gate.exit();
        }
    }

    @Override
    void wake() {
        waker.signal();
    }

    private void drain(Poller poller, long entries) {
        int largestRead = ClientLibrary.readsEverything() ? Integer.MAX_VALUE : Message.MAX_BYTES;
        long held = 0;
        int seen = turns();
        while (isWanted()) {
            int now = turns();
            if (now != seen || held >= maxBytes) {
                held = now == seen ? held : 0;
                seen = now;
                LockSupport.parkNanos(STALL_NANOS);
            } else if (awaitReadable(entries) && turns() == seen) {
                held += Math.min(Descriptors.unreadBytes(connection.socket), largestRead);
                poller.readQuietly(0);
            }
        }
    }

    /** Waits without preparing to read, so that no other reader ever waits for this thread to wake. */
    private boolean awaitReadable(long entries) {
        waker.arm();
        try {
            Descriptors.watch(entries, connection.socket, LibC.POLLIN());
            Descriptors.watch(entries + Descriptors.POLL_ENTRY, waker.fd, LibC.POLLIN());
            return isWanted() && Descriptors.poll(entries, 2, -1) != 0;
        } finally {
            waker.disarm();
        }
    }

    private boolean isWanted() {
        return !stopped && !connection.gate.isClosing() && !connection.failures.hasFailed();
    }

    private int turns() {
        int turns = 0;
        for (EventQueue queue : connection.queues.all()) {
            turns += queue.loop.turns;
        }
        return turns;
    }
}
