package dev.waylark.server.internal.wire;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Sockets;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What has arrived on a socket, as a cursor over whole messages. */
public final class Inbox implements AutoCloseable {
    /** This is also how much of one client is handled before the others have their turn. */
    private static final int SIZE = 4 * Words.MAX_MESSAGE;

    private final OpenFd socket;
    private final byte[] bytes = new byte[SIZE];
    private final Queue<OpenFd> fds = new ArrayDeque<>();
    private final Consumer<OpenFd> arrival;
    private int start;
    private int end;
    private int filled;

    /** The socket stays the caller's. Descriptors that arrive are counted in {@code openFds}. */
    public Inbox(OpenFd socket, AtomicInteger openFds) {
        this.socket = socket;
        this.arrival = fd -> fds.add(fd.countIn(openFds));
    }

    /** Reads once, which spoils the current message. Returns false at the end of the stream. */
    public boolean fill() {
        System.arraycopy(bytes, end, bytes, 0, filled - end);
        filled -= end;
        start = 0;
        end = 0;
        int count = filled == SIZE ? 0 : Sockets.receive(socket, bytes, filled, arrival);
        filled += Math.max(count, 0);
        return count != Sockets.HUNG_UP;
    }

    /** Moves to the next message, if all of it is here. */
    public boolean next() {
        if (filled - end < Words.HEADER) {
            return false;
        }
        int size = Words.sizeOfMessage(bytes, end);
        if (size < Words.HEADER || size > Words.MAX_MESSAGE || size != Words.padded(size)) {
            throw new Violation(Violation.INVALID_METHOD, "a message cannot have a size of " + size + " bytes");
        }
        if (filled - end < size) {
            return false;
        }
        start = end;
        end += size;
        return true;
    }

    public int objectId() {
        return Words.get(bytes, start);
    }

    public int opcode() {
        return Words.get(bytes, start + Integer.BYTES) & 0xffff;
    }

    /** Returns the array in which the arguments lie from {@link #bodyStart} to {@link #bodyEnd}. */
    public byte[] bytes() {
        return bytes;
    }

    public int bodyStart() {
        return start + Words.HEADER;
    }

    public int bodyEnd() {
        return end;
    }

    /** Hands over the oldest descriptor that no message has claimed. */
    public @Nullable OpenFd nextFd() {
        return fds.poll();
    }

    @Override
    public void close() {
        fds.forEach(OpenFd::close);
        fds.clear();
    }
}
