package dev.waylark.rigs.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One end of a Wayland connection: it cuts what arrives into frames, and keeps without limit what the socket will not
 * take yet. Nothing blocks, and the caller does the locking.
 */
public final class Connection implements AutoCloseable {
    private static final int MAX_MESSAGE = 4096;

    /** A burst must not look like a leak to a test that measures the heap. */
    private static final int MAX_IDLE_BUFFER = 1 << 16;

    private record PendingFd(Descriptor fd, long streamPosition) {}

    private final Descriptor socket;
    private final ByteBuffer input =
            ByteBuffer.allocate(4 * MAX_MESSAGE).order(ByteOrder.nativeOrder()).flip();
    private final Queue<Descriptor> inputFds = new ArrayDeque<>();
    private final Queue<PendingFd> outputFds = new ArrayDeque<>();
    private byte[] output = new byte[MAX_MESSAGE];
    private int outputStart;
    private int backlog;
    private long sent;

    /** Takes over a connected socket. */
    public Connection(Descriptor socket) {
        this.socket = socket;
    }

    /** {@return the socket, to wait on} */
    public Descriptor socket() {
        return socket;
    }

    /** Reads once, which spoils earlier frames. Returns false when the peer has gone. */
    public boolean read() {
        input.compact();
        try {
            return !input.hasRemaining() || UnixSockets.receive(socket, input, inputFds) != UnixSockets.CLOSED;
        } finally {
            input.flip();
        }
    }

    /** {@return the next whole message that has been read, if there is one} */
    public @Nullable Frame next() {
        if (input.remaining() < Frame.HEADER) {
            return null;
        }
        int start = input.position();
        int word = input.getInt(start + 4);
        int size = word >>> 16;
        if (size < Frame.HEADER || size > MAX_MESSAGE || size % 4 != 0) {
            throw new MalformedMessage("a message claims a size of " + size + " bytes");
        }
        if (input.remaining() < size) {
            return null;
        }
        input.position(start + size);
        return new Frame(input.getInt(start), word & 0xffff, input.slice(start + Frame.HEADER, size - Frame.HEADER));
    }

    /** {@return the descriptors that have arrived and that no message has claimed yet} */
    public Queue<Descriptor> receivedFds() {
        return inputFds;
    }

    /** Queues bytes, and duplicates of the descriptors that go with them. */
    public void write(byte[] bytes, List<Integer> fds) {
        if (fds.size() > UnixSockets.MAX_FDS || (bytes.length == 0 && !fds.isEmpty())) {
            throw new IllegalArgumentException(bytes.length + " bytes cannot carry " + fds.size() + " descriptors");
        }
        for (int fd : fds) {
            outputFds.add(new PendingFd(Descriptor.duplicate(fd), sent + backlog));
        }
        if (outputStart + backlog + bytes.length > output.length) {
            int wanted = 2 * (backlog + bytes.length);
            byte[] moved = wanted > output.length ? new byte[wanted] : output;
            System.arraycopy(output, outputStart, moved, 0, backlog);
            output = moved;
            outputStart = 0;
        }
        System.arraycopy(bytes, 0, output, outputStart + backlog, bytes.length);
        backlog += bytes.length;
    }

    /** Writes what the socket takes. If the peer has gone, the rest is dropped. */
    public void flush() {
        while (backlog > 0) {
            var fds = new ArrayList<Descriptor>();
            int count = UnixSockets.send(socket, output, outputStart, nextWrite(fds), fds);
            if (count == 0) {
                return;
            }
            if (count == UnixSockets.CLOSED) {
                dropOutput();
                return;
            }
            for (int i = 0; i < fds.size(); i++) {
                outputFds.remove().fd().close();
            }
            outputStart += count;
            backlog -= count;
            sent += count;
        }
        if (output.length > MAX_IDLE_BUFFER) {
            dropOutput();
        }
    }

    /** A descriptor must not arrive after its message, nor so far ahead of it that the reader's queue overflows. */
    private int nextWrite(List<Descriptor> fds) {
        for (PendingFd pending : outputFds) {
            int offset = (int) Math.max(0, pending.streamPosition() - sent);
            if (offset > MAX_MESSAGE || fds.size() == UnixSockets.MAX_FDS) {
                return Math.max(offset, 1);
            }
            fds.add(pending.fd());
        }
        return backlog;
    }

    /** {@return the number of bytes that the socket has not taken yet} */
    public int backlog() {
        return backlog;
    }

    private void dropOutput() {
        outputFds.forEach(pending -> pending.fd().close());
        outputFds.clear();
        output = new byte[0];
        outputStart = 0;
        backlog = 0;
    }

    @Override
    public void close() {
        socket.close();
        inputFds.forEach(Descriptor::close);
        dropOutput();
    }
}
