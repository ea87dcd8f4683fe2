package dev.waylark.rigs.wire;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Unix stream sockets that carry file descriptors, which the JDK's cannot. Only {@link #connect} blocks. */
public final class UnixSockets {
    /** What libwayland accepts beside one read. */
    static final int MAX_FDS = 28;

    /** The result of a transfer when the peer has gone. */
    static final int CLOSED = -1;

    private static final int AF_UNIX = 1;
    private static final int SOCK_STREAM = 1;
    private static final int SOL_SOCKET = 1;
    private static final int SCM_RIGHTS = 1;
    private static final int MSG_CTRUNC = 0x8;
    private static final int MSG_DONTWAIT = 0x40;
    private static final int MSG_NOSIGNAL = 0x4000;
    private static final int MSG_CMSG_CLOEXEC = 0x40000000;
    private static final int ADDRESS_SIZE = 110;

    // One block holds a msghdr, its iovec, a cmsghdr with its descriptors, and the data. These are the offsets.
    private static final int MSG_IOV = 16;
    private static final int MSG_IOVLEN = 24;
    private static final int MSG_CONTROL = 32;
    private static final int MSG_CONTROLLEN = 40;
    private static final int MSG_FLAGS = 48;
    private static final int IOVEC = 56;
    private static final int CMSG = 72;
    private static final int CMSG_HEADER = 16;
    private static final int DATA = CMSG + CMSG_HEADER + 4 * MAX_FDS;
    private static final int DATA_SIZE = 65536;
    private static final ThreadLocal<MemorySegment> BLOCK =
            ThreadLocal.withInitial(() -> Arena.ofAuto().allocate(DATA + DATA_SIZE, 8));

    private UnixSockets() {}

    /** {@return a socket that listens at the path} */
    public static Descriptor listen(Path path) {
        Descriptor socket = open(path, Libc.BIND, Libc.O_NONBLOCK);
        Libc.LISTEN.require(socket.number(), 4096, 0, 0);
        return socket;
    }

    /** {@return a socket connected to the path} */
    public static Descriptor connect(Path path) {
        return open(path, Libc.CONNECT, 0);
    }

    /** {@return the next connection, or null if none waits} */
    public static @Nullable Descriptor accept(Descriptor listener) {
        int result = Libc.ACCEPT4.call(listener.number(), 0, 0, Libc.O_CLOEXEC);
        return result == -Libc.EAGAIN ? null : new Descriptor(Libc.ACCEPT4.check(result));
    }

    private static Descriptor open(Path path, Libc attach, int flags) {
        if (path.toString().getBytes(UTF_8).length > ADDRESS_SIZE - 3) {
            throw new IllegalArgumentException("too long for a socket: " + path);
        }
        var socket = new Descriptor(Libc.SOCKET.require(AF_UNIX, SOCK_STREAM | Libc.O_CLOEXEC | flags, 0, 0));
        try (var arena = Arena.ofConfined()) {
            MemorySegment address = arena.allocate(ADDRESS_SIZE, 2);
            address.set(JAVA_SHORT, 0, (short) AF_UNIX);
            address.setString(2, path.toString());
            attach.require(socket.number(), address.address(), ADDRESS_SIZE, 0);
            return socket;
        } catch (IllegalStateException e) {
            socket.close();
            throw new IllegalStateException(path + ": " + e.getMessage(), e);
        }
    }

    /** Returns the number of bytes sent, which is 0 when the socket is full, or {@link #CLOSED}. */
    static int send(Descriptor socket, byte[] bytes, int offset, int length, List<Descriptor> fds) {
        int size = Math.min(length, DATA_SIZE);
        int control = fds.isEmpty() ? 0 : CMSG_HEADER + 4 * fds.size();
        MemorySegment block = prepare(size, control);
        MemorySegment.copy(bytes, offset, block, JAVA_BYTE, DATA, size);
        block.set(JAVA_LONG, CMSG, control);
        block.set(JAVA_INT, CMSG + 8, SOL_SOCKET);
        block.set(JAVA_INT, CMSG + 12, SCM_RIGHTS);
        for (int i = 0; i < fds.size(); i++) {
            block.set(JAVA_INT, CMSG + CMSG_HEADER + 4L * i, fds.get(i).number());
        }
        int result = Libc.SENDMSG.call(socket.number(), block.address(), MSG_DONTWAIT | MSG_NOSIGNAL, 0);
        return result == -Libc.EAGAIN ? 0 : Math.max(result, CLOSED);
    }

    /** Returns the number of bytes added to the buffer, which is 0 when none waits, or {@link #CLOSED}. */
    static int receive(Descriptor socket, ByteBuffer into, Collection<Descriptor> fds) {
        MemorySegment block = prepare(Math.min(into.remaining(), DATA_SIZE), DATA - CMSG);
        int result = Libc.RECVMSG.call(socket.number(), block.address(), MSG_DONTWAIT | MSG_CMSG_CLOEXEC, 0);
        if (result <= 0) {
            return result == -Libc.EAGAIN ? 0 : CLOSED;
        }
        if (block.get(JAVA_LONG, MSG_CONTROLLEN) > 0) {
            for (long at = CMSG_HEADER; at < block.get(JAVA_LONG, CMSG); at += 4) {
                fds.add(new Descriptor(block.get(JAVA_INT, CMSG + at)));
            }
        }
        if ((block.get(JAVA_INT, MSG_FLAGS) & MSG_CTRUNC) != 0) {
            throw new MalformedMessage("descriptors were lost: over " + MAX_FDS + " in one write, or too many open");
        }
        into.put(block.asSlice(DATA, result).asByteBuffer());
        return result;
    }

    private static MemorySegment prepare(int dataSize, int controlSize) {
        MemorySegment block = BLOCK.get();
        block.set(JAVA_LONG, MSG_IOV, block.address() + IOVEC);
        block.set(JAVA_LONG, MSG_IOVLEN, 1);
        block.set(JAVA_LONG, MSG_CONTROL, controlSize == 0 ? 0 : block.address() + CMSG);
        block.set(JAVA_LONG, MSG_CONTROLLEN, controlSize);
        block.set(JAVA_LONG, IOVEC, block.address() + DATA);
        block.set(JAVA_LONG, IOVEC + 8, dataSize);
        return block;
    }
}
