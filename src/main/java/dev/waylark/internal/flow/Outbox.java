package dev.waylark.internal.flow;

import dev.waylark.internal.schema.Message;
import dev.waylark.internal.sync.PollSet;
import dev.waylark.internal.sync.Sleeper;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.Inbox;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;

/**
 * Counts what the transport has buffered, and lets a request in only when it is sure to fit. A transport holds 4096 bytes
 * and 28 descriptors. When libwayland's buffer overflows into a full socket, it fails the connection up to 1.22, and
 * later versions grow it without bound.
 */
public final class Outbox {
    /**
     * The kernel refuses to send a descriptor once the user has more in flight than the process may open, and libwayland
     * takes that as fatal. All the user's connections count, so each takes only a share.
     */
    private static final int SHARE_OF_FD_LIMIT = 4;

    private static final int MOST_FDS_IN_FLIGHT = 256;

    private final Object lock;
    private final WireTransport transport;
    private final Sleeper loops;
    private final PollSet polls;
    private final long scratch;

    // Guarded by the lock.
    private int bytes;
    private int fds;

    /** Descriptors buffered or sent since the socket was last seen empty. */
    private int fdsInFlight;

    private int fdAllowance;

    /** Full buffers that have gone out while events waited. A thread sees its own writes, and need not see others'. */
    private int buffersUnanswered;

    /** Counts buffers written whole, so that a wait can tell a slow compositor from one that has stopped. */
    private volatile int progress;

    /** {@code loops} are the event loops, which flush for other threads when woken. */
    public Outbox(Object lock, WireTransport transport, Sleeper loops, Arena arena) {
        this.lock = lock;
        this.transport = transport;
        this.loops = loops;
        this.polls = new PollSet(transport.socket(), Waker.none(), arena);
        this.scratch = Memory.allocate(arena, 2L * Memory.WORD);
    }

    /** Makes room for a request, or returns false if the caller must wait for {@link BackPressure}. Needs the lock. */
    public boolean reserve(int moreBytes, int moreFds) {
        if (!hasRoom(moreBytes, moreFds)) {
            return false;
        }
        if (bytes == 0) {
            // A thread asleep in dispatch() has flushed already, and would leave this request lying. Waking one would
            // not do: it may be just leaving its loop for good.
            loops.signal();
        }
        bytes += moreBytes;
        if (moreFds != 0) {
            fds += moreFds;
            fdsInFlight += moreFds;
        }
        return true;
    }

    /** Writes what the socket takes now. The caller is inside the gate. */
    public WireTransport.Flush tryFlush() {
        synchronized (lock) {
            return flushLocked();
        }
    }

    /** Whether requests wait to be flushed. Reliable for the calling thread's own. */
    public boolean isDirty() {
        return bytes != 0;
    }

    /**
     * Flushes, and says whether that was all there was to do, because both the inbox and the socket are empty. It reads
     * nothing and cannot wait, so the lock stands in for the gate and the queue's turn.
     */
    public boolean flushAndFindIdle(Inbox inbox, Liveness queue) {
        synchronized (lock) {
            return queue.isLive() && flushLocked() == WireTransport.Flush.DONE && transport.isIdle(inbox);
        }
    }

    boolean fits(int moreBytes) {
        synchronized (lock) {
            return hasRoom(moreBytes, 0);
        }
    }

    /** Whether a request with that many descriptors must wait until the compositor has read all before it. */
    boolean mustDrainFor(int moreFds) {
        synchronized (lock) {
            return moreFds != 0 && !mayFly(moreFds);
        }
    }

    int progress() {
        return progress;
    }

    int buffersUnanswered() {
        return buffersUnanswered;
    }

    void markAnswersRead() {
        synchronized (lock) {
            buffersUnanswered = 0;
        }
    }

    private boolean hasRoom(int moreBytes, int moreFds) {
        boolean fits = bytes + moreBytes <= Message.MAX_BYTES && fds + moreFds <= WireTransport.MAX_FDS;
        return (fits || makeRoom()) && (moreFds == 0 || mayFly(moreFds));
    }

    private boolean mayFly(int moreFds) {
        if (fdsInFlight + moreFds > fdAllowance) {

            fdAllowance = (int) Math.min(Descriptors.limit(scratch) / SHARE_OF_FD_LIMIT, MOST_FDS_IN_FLIGHT);
            forgetFdsThatWereRead();
        }
        // One request always gets through.
        return fdsInFlight == 0 || fdsInFlight + moreFds <= fdAllowance;
    }

    private void forgetFdsThatWereRead() {
        if (Descriptors.isDrained(transport.socket(), scratch)) {
            fdsInFlight = fds;
        }
    }

    /**
     * A socket polls as writable only while it is mostly empty. Stopping there leaves room for EGL and other native code,
     * which write past our count.
     */
    private boolean makeRoom() {
        if (flushLocked() != WireTransport.Flush.DONE) {
            return false;
        }
        int ready = polls.poll(true, 0);
        buffersUnanswered = (ready & LibC.POLLIN()) != 0 ? buffersUnanswered + 1 : 0;
        return (ready & LibC.POLLOUT()) != 0;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Written under the lock.
    private WireTransport.Flush flushLocked() {
        if (bytes != 0 && 2 * (fdsInFlight - fds) > fdAllowance) {
            // The socket is likeliest to be empty now. Left to the last, old descriptors would make a request wait.
            forgetFdsThatWereRead();
        }
        WireTransport.Flush result = transport.flush();
        if (result == WireTransport.Flush.DONE && bytes != 0) {
            bytes = 0;
            fds = 0;
            progress++;
        }
        return result;
    }
}
