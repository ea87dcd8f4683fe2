package dev.waylark.internal.transport.direct;

import dev.waylark.internal.sync.Stack;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Takes bytes and descriptors off the socket, without waiting, and has them parsed. Needs the connection's lock. */
final class SocketReader {
    static final int BUFFER_BYTES = 1 << 16;

    /** The most that the kernel passes with one write. */
    private static final int FDS_PER_READ = 253;

    private static final MemorySegment RECV = WordCall.function(LibC.recv$address());
    private static final MemorySegment RECVMSG = WordCall.function(LibC.recvmsg$address());

    private final int socket;
    private final Verdict verdict;
    private final ReceivedFds fds = new ReceivedFds();
    private final EventParser parser;
    private final SocketMessage message;
    private final long buffer;

    /** The start of a message whose end has not arrived. */
    private int kept;

    SocketReader(int socket, ObjectIds ids, Verdict verdict, Arena arena) {
        this.socket = socket;
        this.verdict = verdict;
        this.parser = new EventParser(ids, fds, verdict);
        this.message = new SocketMessage(FDS_PER_READ, arena);
        this.buffer = Memory.allocate(arena, BUFFER_BYTES);
    }

    /** Whether a read would find neither bytes nor the end. This is the cheapest system call that can tell. */
    boolean isEmpty() {
        return WordCall.call(RECV, socket, buffer + kept, 1, LibC.MSG_PEEK() | LibC.MSG_DONTWAIT(), 0, 0) < 0;
    }

    /**
     * Returns false if nothing came, or there is a verdict. No errno is needed: after any error but an empty socket, the
     * next read finds the end or the next poll a hang-up.
     */
    boolean read() {
        if (verdict.isReached()) {
            return false;
        }
        // Bytes that have left the socket must not be lost to a stack overflow.
        Stack.require(Stack.FOR_READ);
        message.point(buffer + kept, BUFFER_BYTES - kept, FDS_PER_READ);
        int count =
                (int) WordCall.call(RECVMSG, socket, message.address, LibC.MSG_DONTWAIT() | LibC.MSG_CMSG_CLOEXEC());
        if (count <= 0) {
            if (count == 0) {
                verdict.hungUp();
            }
            return false;
        }
        boolean parsed = false;
        try {
            parse(kept + count);
            parsed = true;
        } finally {
            if (!parsed) {
                verdict.refused("Events were lost, because the JVM ran out of memory or stack while reading them.");
            }
        }
        return !verdict.isReached();
    }

    void close() {
        fds.closeAll();
    }

    private void parse(int length) {
        if (!message.takeFds(fds)) {
            verdict.refused("The kernel dropped a descriptor that the compositor sent: " + Descriptors.NONE_LEFT);
            return;
        }
        int done = parser.parse(buffer, length);
        kept = verdict.isReached() ? 0 : length - done;
        if (kept > 0 && done > 0) {
            Memory.move(buffer + done, buffer, kept);
        }
        if (fds.size() > ReceivedFds.MOST) {
            verdict.malformed("over " + ReceivedFds.MOST + " file descriptors have come that no event takes");
        }
    }
}
