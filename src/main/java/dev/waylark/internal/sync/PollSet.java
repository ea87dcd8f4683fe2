package dev.waylark.internal.sync;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;

/** A socket and a waker, to sleep on. Used by one thread at a time. */
public final class PollSet {
    public static final int HANG_UP = LibC.POLLHUP() | LibC.POLLRDHUP() | LibC.POLLERR() | LibC.POLLNVAL();

    public final Waker waker;

    private final int socket;
    private final long entries;
    private final long timespec;

    public PollSet(int socket, Waker waker, Arena arena) {
        this.socket = socket;
        this.waker = waker;
        this.entries = Memory.allocate(arena, 2 * Descriptors.POLL_ENTRY);
        this.timespec = Memory.allocate(arena, 2L * Memory.WORD);
        Descriptors.watch(entries + Descriptors.POLL_ENTRY, waker.fd, LibC.POLLIN());
    }

    /** Returns the socket's poll flags. It always asks for input and hang-ups. To wait, the waker must be armed. */
    public int poll(boolean wantsWritable, long nanos) {
        Descriptors.watch(entries, socket, LibC.POLLIN() | LibC.POLLRDHUP() | (wantsWritable ? LibC.POLLOUT() : 0));
        return nanos == 0 ? Descriptors.poll(entries, 1, 0) : Descriptors.pollNanos(entries, 2, timespec, nanos);
    }
}
