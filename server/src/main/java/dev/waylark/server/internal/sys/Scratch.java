package dev.waylark.server.internal.sys;

import dev.waylark.server.internal.libc.cmsghdr;
import dev.waylark.server.internal.libc.iovec;
import dev.waylark.server.internal.libc.msghdr;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;

/** A thread's native memory for calls. Everything that a client can make grow is on the heap, and is copied through here. */
final class Scratch {
    static final int DATA_SIZE = 1 << 16;

    private static final ThreadLocal<Scratch> OF_THREAD = ThreadLocal.withInitial(Scratch::new);

    final MemorySegment callState;
    final MemorySegment header;
    final MemorySegment vector;
    final MemorySegment control;
    final MemorySegment data;

    private Scratch() {
        Arena arena = Arena.ofAuto();
        callState = arena.allocate(Linker.Option.captureStateLayout());
        header = msghdr.allocate(arena);
        vector = iovec.allocate(arena);
        control = arena.allocate(cmsghdr.sizeof() + (long) Integer.BYTES * Sockets.MAX_FDS, Long.BYTES);
        data = arena.allocate(DATA_SIZE, Long.BYTES);
        iovec.iov_base(vector, data);
        msghdr.msg_iov(header, vector);
        msghdr.msg_iovlen(header, 1);
        msghdr.msg_control(header, control);
    }

    static Scratch get() {
        return OF_THREAD.get();
    }
}
