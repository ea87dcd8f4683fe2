package dev.waylark;

import dev.waylark.internal.fd.FdStreams;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Mappings;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * An open file descriptor.
 *
 * <p>One passed to a request stays the caller's, and may be closed as soon as the request returns. One received in an
 * event lasts only as long as the handler runs; {@link #take()} keeps it for longer. The garbage collector never closes
 * one.
 *
 * <p>Safe from any thread: a descriptor closed while in use is released when that use ends, so its number is never
 * mistaken for another file's. Methods that need it open throw {@link IllegalStateException} once it is closed.
 */
public final class Fd implements AutoCloseable {
    final OpenFd state;

    Fd(OpenFd state) {
        this.state = state;
    }

    private Fd(int number) {
        this(new OpenFd(number));
    }

    /**
     * The two ends of a pipe, both owned by whoever created it.
     *
     * @param readEnd where bytes come out
     * @param writeEnd where bytes go in; the reader sees the end once every copy of this is closed
     */
    public record Pipe(Fd readEnd, Fd writeEnd) implements AutoCloseable {
        /** Closes both ends. */
        @Override
        public void close() {
            readEnd.close();
            writeEnd.close();
        }
    }

    /**
     * Takes ownership of a descriptor that native code opened. Nothing else may close it afterwards.
     *
     * @param number the descriptor
     * @return its new owner
     * @throws IllegalArgumentException if it is not open
     */
    public static Fd adopt(int number) {
        requireOpenNumber(number);
        Fd adopted = new Fd(number);
        adopted.state.markKnown();
        return adopted;
    }

    /**
     * Copies a descriptor that stays someone else's.
     *
     * @param number the descriptor
     * @return a copy, owned by the caller
     * @throws IllegalArgumentException if it is not open
     * @throws WaylandException if the process has no descriptor left
     */
    public static Fd duplicate(int number) {
        requireOpenNumber(number);
        int copy = Descriptors.duplicate(number);
        if (copy < 0) {
            throw Descriptors.exhausted("copy descriptor " + number);
        }
        return new Fd(copy);
    }

    /**
     * Creates a pipe, as clipboard transfers need.
     *
     * @return both ends
     * @throws WaylandException if the process has no descriptors left
     */
    public static Pipe pipe() {
        int[] ends = Descriptors.pipe("create a pipe");
        return new Pipe(new Fd(ends[0]), new Fd(ends[1]));
    }

    /** {@return the number, for native code, which must not close it} */
    public int number() {
        state.requireOpen();
        state.markKnown();
        return state.number;
    }

    /**
     * Keeps a received descriptor open after its handler returns. The caller must then close it.
     *
     * @return this
     */
    public Fd take() {
        state.take();
        return this;
    }

    /**
     * Copies this descriptor.
     *
     * @return a copy, owned by the caller
     * @throws WaylandException if the process has no descriptor left
     */
    public Fd duplicate() {
        int fd = state.acquire();
        try {
            return duplicate(fd);
        } finally {
            state.release();
        }
    }

    /**
     * Reads from the current position, as from a pipe. A read waits for data, and ends with an {@code IOException} if
     * its thread is interrupted or this descriptor is closed.
     *
     * @return an unbuffered stream; closing it closes this descriptor
     */
    public InputStream inputStream() {
        return new FdStreams.Input(state);
    }

    /**
     * Writes at the current position, as to a pipe. A write waits for room, and ends with an {@code IOException} if its
     * thread is interrupted, this descriptor is closed or the reader has gone.
     *
     * @return an unbuffered stream; closing it closes this descriptor
     */
    public OutputStream outputStream() {
        return new FdStreams.Output(state);
    }

    /**
     * Maps the start of a file for reading, as keymaps and format tables need. The mapping outlives this descriptor.
     *
     * @param size how many bytes
     * @param arena closing it unmaps the file
     * @return a read-only segment
     * @throws IllegalArgumentException if the size is not positive, or the file is shorter
     * @throws WaylandException if this is nothing that can be mapped
     */
    public MemorySegment map(long size, Arena arena) {
        Objects.requireNonNull(arena, "arena");
        int fd = state.acquire();
        try {
            // Touching a mapping past the end of its file raises SIGBUS.
            if (size <= 0 || endsBefore(fd, size)) {
                throw new IllegalArgumentException(
                        "Cannot map " + size + " bytes of " + this + ": the size must be positive and within the file");
            }
            return Mappings.map(fd, 0, size, true, arena, this);
        } finally {
            state.release();
        }
    }

    /** {@return whether this descriptor has been closed} */
    public boolean isClosed() {
        return state.isClosed();
    }

    /** Closes the descriptor. Does nothing the second time. */
    @Override
    public void close() {
        state.close();
    }

    @Override
    public String toString() {
        return state.toString();
    }

    private static boolean endsBefore(int fd, long size) {
        try (Arena arena = Arena.ofConfined()) {
            return ErrnoCall.longCall(LibC.pread$address(), fd, Memory.allocate(arena, 1), 1, size - 1) == 0;
        }
    }

    private static void requireOpenNumber(int number) {
        if (!Descriptors.isOpen(number)) {
            throw new IllegalArgumentException(number + " is not an open file descriptor");
        }
    }
}
