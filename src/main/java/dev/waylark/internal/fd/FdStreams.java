package dev.waylark.internal.fd;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * Streams over an {@link OpenFd}. The other process shares the blocking flag, so it is left alone: each transfer polls
 * first, in slices, which is what lets an interrupt or a close end it.
 */
public final class FdStreams {
    private static final MemorySegment READ = LibC.read$address();
    private static final MemorySegment WRITE = LibC.write$address();
    private static final int SLICE_MILLIS = 50;
    private static final int LARGEST_READ = 65_536;

    /** A pipe that polls as writable takes this much without blocking. */
    private static final int LARGEST_WRITE = 4096;

    private FdStreams() {}

    public static final class Input extends InputStream {
        private final OpenFd fd;

        public Input(OpenFd fd) {
            this.fd = fd;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            if (Objects.checkFromIndexSize(offset, length, bytes.length) == offset + length) {
                return 0;
            }
            try (Arena arena = Arena.ofConfined()) {
                MemorySegment buffer = arena.allocate(Math.min(length, LARGEST_READ));
                int count = transfer(fd, READ, LibC.POLLIN(), buffer, arena);
                MemorySegment.copy(buffer, JAVA_BYTE, 0, bytes, offset, count);
                return count == 0 ? -1 : count;
            }
        }

        @Override
        public void close() {
            fd.close();
        }
    }

    public static final class Output extends OutputStream {
        private final OpenFd fd;

        public Output(OpenFd fd) {
            this.fd = fd;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            for (int done = 0; done < length; ) {
                try (Arena arena = Arena.ofConfined()) {
                    int size = Math.min(length - done, LARGEST_WRITE);
                    MemorySegment buffer = arena.allocate(size);
                    MemorySegment.copy(bytes, offset + done, buffer, JAVA_BYTE, 0, size);
                    done += transfer(fd, WRITE, LibC.POLLOUT(), buffer, arena);
                }
            }
        }

        @Override
        public void close() {
            fd.close();
        }
    }

    private static int transfer(OpenFd fd, MemorySegment function, int readiness, MemorySegment buffer, Arena arena)
            throws IOException {
        long entry = Memory.allocate(arena, Descriptors.POLL_ENTRY);
        // A virtual thread waits in Java, so that its carrier stays free.
        boolean virtual = Thread.currentThread().isVirtual();
        long pauseNanos = 50_000;
        while (true) {
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("Interrupted while waiting for " + fd);
            }
            if (!fd.tryAcquire()) {
                throw new IOException("Cannot use " + fd);
            }
            try {
                Descriptors.watch(entry, fd.number, readiness);
                if (Descriptors.poll(entry, 1, virtual ? 0 : SLICE_MILLIS) != 0) {
                    long count = ErrnoCall.longCall(function, fd.number, buffer.address(), buffer.byteSize());
                    if (count >= 0) {
                        return (int) count;
                    }
                    if (count != -LibC.EAGAIN()) {
                        throw new IOException(fd + ": " + ErrnoCall.describe((int) -count));
                    }
                }
            } finally {
                fd.release();
            }
            if (virtual) {
                LockSupport.parkNanos(pauseNanos);
                pauseNanos = Math.min(2 * pauseNanos, SLICE_MILLIS * 1_000_000L);
            }
        }
    }
}
