package dev.waylark.server.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.server.internal.libc.LibC;
import dev.waylark.server.internal.libc.ucred;
import java.lang.foreign.MemorySegment;

/** Who is at the other end of a socket, by the kernel's word. */
public record Credentials(int pid, int uid, int gid) {
    public static Credentials of(OpenFd socket) {
        MemorySegment data = Scratch.get().data;
        long size = ucred.sizeof();
        data.set(JAVA_INT, size, (int) size);
        Call.GETSOCKOPT.check(Call.GETSOCKOPT.attempt(
                socket.number(), LibC.SOL_SOCKET(), LibC.SO_PEERCRED(), data.address(), data.address() + size));
        return new Credentials(ucred.pid(data), ucred.uid(data), ucred.gid(data));
    }
}
