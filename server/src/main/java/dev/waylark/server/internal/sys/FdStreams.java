package dev.waylark.server.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.waylark.server.internal.libc.LibC;
import dev.waylark.server.internal.libc.pollfd;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * Streams over a descriptor, whether it blocks or not; that is the client's choice, since both sides share the flag. Each
 * call works on a duplicate, so that closing the original neither waits for the client nor frees a number that is in use.
 */
final class FdStreams {
    /** Neither an interrupt nor closing ends a wait in the kernel, so it is cut into slices. */
    private static final int SLICE_MILLIS = 50;

    private FdStreams() {}

    static InputStream input(OpenFd fd) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                Objects.checkFromIndexSize(offset, length, bytes.length);
                return length == 0 ? 0 : transfer(fd, Call.READ, bytes, offset, Math.min(length, Scratch.DATA_SIZE));
            }

            @Override
            public void close() {
                fd.close();
            }
        };
    }

    static OutputStream output(OpenFd fd) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value});
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                Objects.checkFromIndexSize(offset, length, bytes.length);
                for (int done = 0; done < length; ) {
                    // A pipe that has room takes this much without blocking.
                    int piece = Math.min(length - done, LibC.PIPE_BUF());
                    done += Math.max(0, transfer(fd, Call.WRITE, bytes, offset + done, piece));
                }
            }

            @Override
            public void close() {
                fd.close();
            }
        };
    }

    /** Returns how many bytes were moved, or -1 if none were, as at the end of the input. */
    private static int transfer(OpenFd fd, Call call, byte[] bytes, int offset, int length) throws IOException {
        MemorySegment data = Scratch.get().data;
        try (OpenFd copy = fd.copy()) {
            int count;
            do {
                await(fd, copy, call == Call.READ ? LibC.POLLIN() : LibC.POLLOUT());
                if (call == Call.WRITE) {
                    MemorySegment.copy(bytes, offset, data, JAVA_BYTE, 0, length);
                }
                count = call.attempt(copy.number(), data.address(), length);
            } while (count == -LibC.EAGAIN());
            if (call.check(count) > 0 && call == Call.READ) {
                MemorySegment.copy(data, JAVA_BYTE, 0, bytes, offset, count);
            }
            return count == 0 ? -1 : count;
        } catch (IllegalStateException | UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void await(OpenFd original, OpenFd copy, int events) throws IOException {
        MemorySegment entry = Scratch.get().data;
        pollfd.fd(entry, copy.number());
        pollfd.events(entry, (short) events);
        do {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("Interrupted while waiting for " + original);
            } else if (original.isClosed()) {
                throw new IOException("The descriptor is closed");
            }
        } while (Call.POLL.require(entry.address(), 1, SLICE_MILLIS) == 0);
    }
}
