package dev.waylark.server.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.internal.libc.LibC;
import dev.waylark.server.internal.libc.cmsghdr;
import dev.waylark.server.internal.libc.iovec;
import dev.waylark.server.internal.libc.msghdr;
import dev.waylark.server.internal.libc.sockaddr_un;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Unix stream sockets that carry descriptors, which the JDK's do not. No call blocks, and a failure throws. */
public final class Sockets {
    /** As many as libwayland takes with one read. */
    public static final int MAX_FDS = 28;

    /** What a transfer returns when the other end has gone. */
    public static final int HUNG_UP = -1;

    private static final int KIND = LibC.SOCK_STREAM() | LibC.O_CLOEXEC() | LibC.O_NONBLOCK();
    private static final long FDS = cmsghdr.sizeof();
    private static final int WAITING_CONNECTIONS = 1024;

    private Sockets() {}

    public static void checkLength(Path path) {
        long most = sockaddr_un.sizeof() - sockaddr_un.sun_path$offset() - 1;
        if (path.toString().getBytes(UTF_8).length > most) {
            throw new IllegalArgumentException(path + " is longer than the " + most + " bytes of a socket's path");
        }
    }

    public static OpenFd listen(Path path) {
        try (OpenFd socket = open()) {
            Call.BIND.require(socket.number(), address(path), sockaddr_un.sizeof());
            Call.LISTEN.require(socket.number(), WAITING_CONNECTIONS, 0);
            return socket.move();
        }
    }

    public static OpenFd connect(Path path) {
        try (OpenFd socket = open()) {
            Call.CONNECT.require(socket.number(), address(path), sockaddr_un.sizeof());
            return socket.move();
        }
    }

    /** Tells whether a socket's file has lost its owner. */
    public static boolean isAbandoned(Path path) {
        try (OpenFd socket = open()) {
            return Call.CONNECT.attempt(socket.number(), address(path), sockaddr_un.sizeof()) == -LibC.ECONNREFUSED();
        }
    }

    public static List<OpenFd> pair() {
        MemorySegment ends = Scratch.get().data;
        Call.SOCKETPAIR.require(LibC.AF_UNIX(), KIND, 0, ends.address());
        return List.of(new OpenFd(ends.getAtIndex(JAVA_INT, 0)), new OpenFd(ends.getAtIndex(JAVA_INT, 1)));
    }

    /** Returns null if no connection waits. */
    public static @Nullable OpenFd accept(OpenFd listener) {
        int result = Call.ACCEPT.attempt(listener.number(), 0, 0, LibC.O_CLOEXEC() | LibC.O_NONBLOCK(), 0);
        return result == -LibC.EAGAIN() ? null : new OpenFd(Call.ACCEPT.check(result));
    }

    /** Lets a full socket take more. The kernel grants up to twice its usual size. */
    public static void widen(OpenFd socket) {
        MemorySegment size = Scratch.get().data;
        size.set(JAVA_INT, 0, Integer.MAX_VALUE / 2);
        Call.SETSOCKOPT.attempt(socket.number(), LibC.SOL_SOCKET(), LibC.SO_SNDBUF(), size.address(), Integer.BYTES);
    }

    /** Returns how many bytes went, or {@link #HUNG_UP}. The descriptors go with the first, and not at all if none did. */
    public static int send(OpenFd socket, byte[] bytes, int offset, int length, List<OpenFd> fds) {
        Scratch scratch = Scratch.get();
        int size = Math.min(length, Scratch.DATA_SIZE);
        MemorySegment.copy(bytes, offset, scratch.data, JAVA_BYTE, 0, size);
        iovec.iov_len(scratch.vector, size);
        long controlSize = fds.isEmpty() ? 0 : FDS + (long) Integer.BYTES * fds.size();
        msghdr.msg_controllen(scratch.header, controlSize);
        if (controlSize > 0) {
            cmsghdr.cmsg_len(scratch.control, controlSize);
            cmsghdr.cmsg_level(scratch.control, LibC.SOL_SOCKET());
            cmsghdr.cmsg_type(scratch.control, LibC.SCM_RIGHTS());
            for (int i = 0; i < fds.size(); i++) {
                scratch.control.set(
                        JAVA_INT, FDS + (long) Integer.BYTES * i, fds.get(i).number());
            }
        }
        int flags = LibC.MSG_DONTWAIT() | LibC.MSG_NOSIGNAL();
        return transferred(Call.SENDMSG, Call.SENDMSG.attempt(socket.number(), scratch.header.address(), flags));
    }

    /** Returns how many bytes came, or {@link #HUNG_UP}. There must be room for one at least. */
    public static int receive(OpenFd socket, byte[] bytes, int offset, Consumer<OpenFd> fds) {
        Scratch scratch = Scratch.get();
        iovec.iov_len(scratch.vector, Math.min(bytes.length - offset, Scratch.DATA_SIZE));
        msghdr.msg_controllen(scratch.header, scratch.control.byteSize());
        int flags = LibC.MSG_DONTWAIT() | LibC.MSG_CMSG_CLOEXEC();
        int count = Call.RECVMSG.attempt(socket.number(), scratch.header.address(), flags);
        if (count <= 0) {
            return count == 0 ? HUNG_UP : transferred(Call.RECVMSG, count);
        }
        MemorySegment.copy(scratch.data, JAVA_BYTE, 0, bytes, offset, count);
        if (msghdr.msg_controllen(scratch.header) > 0 && cmsghdr.cmsg_type(scratch.control) == LibC.SCM_RIGHTS()) {
            for (long at = FDS; at < cmsghdr.cmsg_len(scratch.control); at += Integer.BYTES) {
                fds.accept(new OpenFd(scratch.control.get(JAVA_INT, at)));
            }
        }
        if ((msghdr.msg_flags(scratch.header) & LibC.MSG_CTRUNC()) != 0) {
            String message = "descriptors were lost: over " + MAX_FDS + " came at once, or too many are open";
            throw new UncheckedIOException(message, new IOException(message));
        }
        return count;
    }

    private static int transferred(Call call, int result) {
        if (result == -LibC.EPIPE() || result == -LibC.ECONNRESET()) {
            return HUNG_UP;
        }
        return result == -LibC.EAGAIN() ? 0 : call.check(result);
    }

    private static OpenFd open() {
        return new OpenFd(Call.SOCKET.require(LibC.AF_UNIX(), KIND, 0));
    }

    private static long address(Path path) {
        checkLength(path);
        MemorySegment address = Scratch.get().data.asSlice(0, sockaddr_un.sizeof());
        sockaddr_un.sun_family(address.fill((byte) 0), (short) LibC.AF_UNIX());
        sockaddr_un.sun_path(address).setString(0, path.toString());
        return address.address();
    }
}
