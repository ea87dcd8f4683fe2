package dev.waylark.rigs.wire;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Waits for descriptors with {@code poll}. One thread uses it; any may call {@link #wake}. */
public final class Poller implements AutoCloseable {
    private static final int POLLIN = 1;
    private static final int POLLOUT = 4;
    private static final long POLLFD = 8;
    private static final MemorySegment ONE = Arena.global().allocateFrom(JAVA_LONG, 1);

    private final Descriptor event = new Descriptor(Libc.EVENTFD.require(0, Libc.O_CLOEXEC | Libc.O_NONBLOCK, 0, 0));
    private final MemorySegment counter = Arena.ofAuto().allocate(JAVA_LONG);
    private MemorySegment entries = Arena.ofAuto().allocate(16 * POLLFD, 4);
    private int count;

    /** Creates one that watches nothing. */
    public Poller() {}

    /** Adds a descriptor to the next wait, and returns its index there. */
    public int watch(Descriptor descriptor, boolean read, boolean write) {
        if (count * POLLFD == entries.byteSize()) {
            entries = Arena.ofAuto().allocate(2 * entries.byteSize(), 4).copyFrom(entries);
        }
        // poll reports a hang-up whatever was asked for, unless the descriptor is negative.
        entries.set(JAVA_INT, count * POLLFD, read || write ? descriptor.number() : -1);
        entries.set(JAVA_SHORT, count * POLLFD + 4, (short) ((read ? POLLIN : 0) | (write ? POLLOUT : 0)));
        return count++;
    }

    /** Waits for a watched descriptor, a wake-up, or the given milliseconds; -1 waits without a bound. */
    public void await(int millis) {
        int wakeUp = watch(event, true, false);
        Libc.POLL.require(entries.address(), count, millis, 0);
        count = 0;
        if (isReady(wakeUp)) {
            Libc.READ.require(event.number(), counter.address(), 8, 0);
        }
    }

    /** {@return whether the last wait found anything to report for the descriptor at an index} */
    public boolean isReady(int index) {
        return entries.get(JAVA_SHORT, index * POLLFD + 6) != 0;
    }

    /** Ends the current wait, or else the next. */
    public void wake() {
        Libc.WRITE.require(event.number(), ONE.address(), 8, 0);
    }

    @Override
    public void close() {
        event.close();
    }
}
