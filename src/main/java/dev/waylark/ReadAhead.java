package dev.waylark;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Reads during a burst of requests that never has to wait. A compositor that keeps up still answers, with a
 * {@code delete_id} for each object at least, and hangs up once its answers have filled the socket.
 */
final class ReadAhead {
    /** 16 KB of requests: their answers may be ten times as long and still fit. */
    private static final int BUFFERS_BETWEEN_READS = 4;

    private final Connection connection;
    private final Poller poller;
    private final AtomicBoolean pollerInUse = new AtomicBoolean();

    /** Written under the connection's lock. A thread sees its own writes, and another's need not be seen. */
    private int buffersUnread;

    ReadAhead(Connection connection) {
        this.connection = connection;
        this.poller = new Poller(connection, connection.arena, Waker.none());
    }

    /** A full buffer of requests has gone out. Needs the connection's lock. */
    void bufferSent(boolean eventsAreWaiting) {
        buffersUnread = eventsAreWaiting ? buffersUnread + 1 : 0;
    }

    boolean isDue() {
        return buffersUnread >= BUFFERS_BETWEEN_READS;
    }

    /** Moves what has arrived into the queues. It runs no handler and allocates nothing. Called with no lock. */
    void read() {
        if (!connection.gate.tryEnter()) {
            return;
        }
        try {
            synchronized (connection.lock) {
                buffersUnread = 0;
            }
            if (pollerInUse.compareAndSet(false, true)) {
                drain();
            }
        } finally {
            connection.gate.exit();
        }
    }

    private void drain() {
        try {
            boolean more = true;
            for (int i = 0; i < Poller.MAX_READS && more; i++) {
                more = poller.readQuietly(0) && !connection.failures.hasFailed();
            }
        } finally {
            pollerInUse.set(false);
        }
    }
}
