package dev.waylark.internal.transport.direct;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.libc.cmsghdr;
import dev.waylark.raw.libc.iovec;
import dev.waylark.raw.libc.msghdr;
import java.lang.foreign.Arena;

/** A {@code struct msghdr} with one buffer, and room for descriptors. */
final class SocketMessage {
    private static final long SIZE = msghdr.sizeof();
    private static final long CONTROL_HEADER = cmsghdr.sizeof();

    final long address;

    private final long vector;
    private final long control;

    SocketMessage(int mostFds, Arena arena) {
        address = Memory.allocate(arena, SIZE);
        vector = Memory.allocate(arena, iovec.sizeof());
        control = Memory.allocate(arena, space(mostFds));
        Memory.putLong(address + msghdr.msg_iov$offset(), vector);
        Memory.putLong(address + msghdr.msg_iovlen$offset(), 1);
        Memory.putLong(address + msghdr.msg_control$offset(), control);
    }

    /** Names the bytes, and the room for descriptors. */
    void point(long bytes, int length, int fds) {
        Memory.putLong(vector + iovec.iov_base$offset(), bytes);
        Memory.putLong(vector + iovec.iov_len$offset(), length);
        Memory.putLong(address + msghdr.msg_controllen$offset(), space(fds));
    }

    void putFds(OpenFd[] fds, int count) {
        Memory.putLong(control + cmsghdr.cmsg_len$offset(), CONTROL_HEADER + (long) count * Integer.BYTES);
        Memory.putInt(control + cmsghdr.cmsg_level$offset(), LibC.SOL_SOCKET());
        Memory.putInt(control + cmsghdr.cmsg_type$offset(), LibC.SCM_RIGHTS());
        for (int i = 0; i < count; i++) {
            Memory.putInt(control + CONTROL_HEADER + (long) i * Integer.BYTES, fds[i].number);
        }
    }

    /** After a read. Returns false if the kernel had to drop some. */
    boolean takeFds(ReceivedFds into) {
        long end = control + Memory.getLong(address + msghdr.msg_controllen$offset());
        for (long part = control; part + CONTROL_HEADER <= end; ) {
            long length = Memory.getLong(part + cmsghdr.cmsg_len$offset());
            if (Memory.getInt(part + cmsghdr.cmsg_level$offset()) == LibC.SOL_SOCKET()
                    && Memory.getInt(part + cmsghdr.cmsg_type$offset()) == LibC.SCM_RIGHTS()) {
                for (long at = CONTROL_HEADER; at < length; at += Integer.BYTES) {
                    into.add(Memory.getInt(part + at));
                }
            }
            part += aligned(length);
        }
        return (Memory.getInt(address + msghdr.msg_flags$offset()) & LibC.MSG_CTRUNC()) == 0;
    }

    private static long space(int fds) {
        return aligned(CONTROL_HEADER + (long) fds * Integer.BYTES);
    }

    private static long aligned(long bytes) {
        return (bytes + Memory.WORD - 1) & -Memory.WORD;
    }
}
