package dev.waylark.internal.transport.direct;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.internal.transport.Link;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Lays out checked requests for the wire, and writes them without waiting. Needs the connection's lock. */
final class RequestWriter {
    private static final MemorySegment SEND = WordCall.function(LibC.send$address());
    private static final MemorySegment SENDMSG = WordCall.function(LibC.sendmsg$address());

    private final int socket;
    private final SocketMessage message;

    /** The room {@code flow} lets in only what fits, and nothing more until all of it is written. */
    private final int[] words = new int[Message.MAX_BYTES / Integer.BYTES];

    /** Where the words are copied to be written: an array is quicker to fill than native memory. */
    private final long buffer;

    private int written;
    private int buffered;

    /** Kept open by a count, where libwayland copies each and closes the copy. */
    private final OpenFd[] fds = new OpenFd[WireTransport.MAX_FDS];

    private int fdCount;
    private int errno;

    RequestWriter(int socket, Arena arena) {
        this.socket = socket;
        this.message = new SocketMessage(WireTransport.MAX_FDS, arena);
        this.buffer = Memory.allocate(arena, Message.MAX_BYTES);
    }

    /** Lays out a request after those that are buffered. It counts only after {@link #commit}. */
    void encode(int target, Message request, Values arguments, int bytes, int newId) {
        int at = buffered >> 2;
        words[at] = target;
        words[at + 1] = bytes << 16 | request.opcode;
        if (request.onlyNumbers) {
            Values.copy(arguments.numbers, 0, words, at + 2, request.count);
        } else {
            encodeMixed(at + 2, request, arguments, newId);
        }
    }

    void commit(Message request, int bytes) {
        for (int i = 0; i < request.fds; i++) {
            fds[fdCount++].retain();
        }
        buffered += bytes;
    }

    WireTransport.Flush flush() {
        while (written < buffered) {
            Memory.putInts(buffer, words, buffered >> 2);
            long count = write(false);
            if (count < 0) {
                // Linking the call that captures errno costs start-up time, so only a failure is repeated through it.
                count = write(true);
            }
            errno = (int) Math.max(0, -count);
            if (count < 0) {
                return errno == LibC.EAGAIN() || isCrowded() ? WireTransport.Flush.BLOCKED : WireTransport.Flush.BROKEN;
            }
            written += (int) count;
            releaseFds();
        }
        written = 0;
        buffered = 0;
        return WireTransport.Flush.DONE;
    }

    /** Whether the user has too many descriptors in flight. The socket polls as writable all the while. */
    boolean isCrowded() {
        return errno == LibC.ETOOMANYREFS();
    }

    /** Why the last write failed, or 0. */
    int errno() {
        return errno;
    }

    void releaseFds() {
        int count = fdCount;
        fdCount = 0;
        for (int i = 0; i < count; i++) {
            fds[i].release();
        }
    }

    private long write(boolean withErrno) {
        int flags = LibC.MSG_DONTWAIT() | LibC.MSG_NOSIGNAL();
        if (fdCount == 0) {
            return withErrno
                    ? ErrnoCall.longCall(SEND, socket, buffer + written, buffered - written, flags)
                    : WordCall.call(SEND, socket, buffer + written, buffered - written, flags, 0, 0);
        }
        message.point(buffer + written, buffered - written, fdCount);
        message.putFds(fds, fdCount);
        return withErrno
                ? ErrnoCall.longCall(SENDMSG, socket, message.address, flags)
                : WordCall.call(SENDMSG, socket, message.address, flags);
    }

    private void encodeMixed(int start, Message request, Values arguments, int newId) {
        int at = start;
        int nextFd = fdCount;
        for (int i = 0; i < request.arguments.length; i++) {
            Argument argument = request.arguments[i];
            Object value = arguments.references[i];
            if (value instanceof OpenFd fd) {
                fds[nextFd++] = fd;
            } else if (value instanceof byte[] bytes) {
                at = putBytes(at, bytes, argument.kind() == Argument.ARRAY ? bytes.length : bytes.length + 1);
                if (argument.isUntypedNewId()) {
                    at = putWord(putWord(at, arguments.numbers[i]), newId);
                }
            } else if (value instanceof Link object) {
                at = putWord(at, object.id);
            } else {
                at = putWord(at, argument.isNumber() ? arguments.numbers[i] : i == request.newId ? newId : 0);
            }
        }
    }

    private int putWord(int at, int word) {
        words[at] = word;
        return at + 1;
    }

    /** The length may count a closing NUL, which comes with the padding. Both architectures are little-endian. */
    private int putBytes(int at, byte[] bytes, int length) {
        int start = putWord(at, length);
        int end = start + (length + 3) / Integer.BYTES;
        Arrays.fill(words, start, end, 0);
        for (int i = 0; i < bytes.length; i++) {
            words[start + i / Integer.BYTES] |= Byte.toUnsignedInt(bytes[i]) << (Byte.SIZE * (i % Integer.BYTES));
        }
        return end;
    }
}
