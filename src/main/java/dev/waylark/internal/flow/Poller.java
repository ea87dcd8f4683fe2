package dev.waylark.internal.flow;

import dev.waylark.internal.sync.NativeSleep;
import dev.waylark.internal.sync.PollSet;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.transport.Inbox;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** One thread's turn at the socket: flush, wait and read. Used by one thread at a time, from inside the gate. */
public final class Poller extends NativeSleep {
    /** More than a socket holds, at 4096 bytes a read. A compositor that floods cannot keep a reader for ever. */
    public static final int MAX_READS = 128;

    public final Waker waker;

    private final WireTransport transport;
    private final Outbox outbox;
    private final @Nullable Inbox inbox;
    private final PollSet polls;
    private boolean wantsWritable;
    private boolean writable;

    /** With no inbox, it reads for others alone. */
    public Poller(WireTransport transport, Outbox outbox, @Nullable Inbox inbox, Waker waker, Arena arena) {
        super(waker);
        this.transport = transport;
        this.outbox = outbox;
        this.inbox = inbox;
        this.waker = waker;
        this.polls = new PollSet(transport.socket(), waker, arena);
    }

    /**
     * Flushes, and reads what comes within the time. For a time above 0 the caller has armed the waker.
     *
     * @return whether there may now be events to dispatch
     */
    public boolean exchange(long nanos) {
        return nanos <= 0 ? block(0) : sleep(nanos);
    }

    /** As {@link #exchange}, but it waits for room in the socket, and says whether there is some. */
    boolean awaitWritable(long nanos) {
        wantsWritable = true;
        writable = false;
        try {
            exchange(nanos);
        } finally {
            wantsWritable = false;
        }
        return writable;
    }

    @Override
    protected boolean block(long nanos) {
        WireTransport.Flush flush = outbox.tryFlush();
        if (flush == WireTransport.Flush.BROKEN) {
            transport.hangUp();
            return true;
        }
        int result = transport.read(inbox, polls, wantsWritable || flush == WireTransport.Flush.BLOCKED, nanos);
        writable = (result & WireTransport.WRITABLE) != 0;
        return (result & WireTransport.EVENTS) != 0;
    }
}
