package dev.waylark.server.internal.wire;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Sockets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** What waits to go out on a socket. It takes any bytes, and any amount: the caller sets the limit. */
public final class Outbox implements AutoCloseable {
    /** A larger buffer is given up once it is empty, so that one burst does not cost memory for ever. */
    private static final int KEPT = 1 << 17;

    private record Attached(OpenFd fd, long position) {}

    private final OpenFd socket;
    private final Queue<Attached> attached = new ArrayDeque<>();
    private final List<OpenFd> going = new ArrayList<>();
    private byte[] bytes = new byte[Words.MAX_MESSAGE];
    private int start;
    private int end;
    private long sent;

    /** The bytes that are left of a message of which the socket took only a part. */
    private int torn;

    /** The socket stays the caller's. */
    public Outbox(OpenFd socket) {
        this.socket = socket;
    }

    /** Takes over a descriptor, which goes with the next bytes that are added. */
    public void attach(OpenFd fd) {
        attached.add(new Attached(fd, sent + backlog()));
    }

    public void add(byte[] message, int length) {
        if (length > bytes.length - end) {
            int needed = backlog() + length;
            byte[] roomy = needed > bytes.length / 2 ? new byte[needed + needed / 2 + length] : bytes;
            System.arraycopy(bytes, start, roomy, 0, backlog());
            bytes = roomy;
            end -= start;
            start = 0;
        }
        System.arraycopy(message, 0, bytes, end, length);
        end += length;
    }

    public int backlog() {
        return end - start;
    }

    /** Writes what the socket takes. If the other end has gone, the rest is dropped. */
    public void flush() {
        while (start < end) {
            int count = Sockets.send(socket, bytes, start, chooseFds(), going);
            if (count == 0) {
                return;
            } else if (count == Sockets.HUNG_UP) {
                close();
            } else {
                advance(count);
            }
        }
        start = 0;
        end = 0;
        if (bytes.length > KEPT) {
            bytes = new byte[Words.MAX_MESSAGE];
        }
    }

    /** Gives up every message of which nothing has gone, and makes the socket take a last one although it is full. */
    public void makeRoomForLastWords() {
        end = start + torn;
        closeFds();
        Sockets.widen(socket);
    }

    /**
     * Returns how many bytes may go with the chosen descriptors. A descriptor must not arrive after its message, nor so
     * early that the reader has to hoard them.
     */
    private int chooseFds() {
        going.clear();
        if (!attached.isEmpty()) {
            for (Attached next : attached) {
                long ahead = next.position - sent;
                if (ahead > Words.MAX_MESSAGE || going.size() == Sockets.MAX_FDS) {
                    return Math.clamp(ahead, 1, backlog());
                }
                going.add(next.fd);
            }
        }
        return backlog();
    }

    private void advance(int count) {
        for (int i = 0; i < going.size(); i++) {
            attached.remove().fd.close();
        }
        int boundary = count == backlog() ? end : start + torn;
        start += count;
        sent += count;
        while (boundary < start) {
            boolean hasHeader = end - boundary >= Words.HEADER;
            boundary += Math.max(Words.HEADER, hasHeader ? Words.sizeOfMessage(bytes, boundary) : 0);
        }
        torn = Math.min(boundary, end) - start;
    }

    private void closeFds() {
        attached.forEach(each -> each.fd.close());
        attached.clear();
    }

    /** Drops all that waits. */
    @Override
    public void close() {
        closeFds();
        bytes = new byte[0];
        start = 0;
        end = 0;
        torn = 0;
    }
}
