package dev.waylark;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.libc.LibC;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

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
    private static final int CLOSED = Integer.MIN_VALUE;

    private final int number;

    /** The uses under way, plus {@link #CLOSED}. */
    private final AtomicInteger state = new AtomicInteger();

    private volatile boolean taken;

    Fd(int number) {
        this.number = number;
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
        return new Fd(number);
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
            throw exhausted("copy descriptor " + number);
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
        try (Arena arena = Arena.ofConfined()) {
            long ends = Memory.allocate(arena, 2L * Integer.BYTES);
            if (ErrnoCall.intCall(LibC.pipe2$address(), ends, LibC.O_CLOEXEC()) < 0) {
                throw exhausted("create a pipe");
            }
            return new Pipe(new Fd(Memory.getInt(ends)), new Fd(Memory.getInt(ends + Integer.BYTES)));
        }
    }

    /** {@return the number, for native code, which must not close it} */
    public int number() {
        if (isClosed()) {
            throw closed();
        }
        return number;
    }

    /**
     * Keeps a received descriptor open after its handler returns. The caller must then close it.
     *
     * @return this
     */
    public Fd take() {
        if (isClosed()) {
            throw closed();
        }
        taken = true;
        return this;
    }

    /**
     * Copies this descriptor.
     *
     * @return a copy, owned by the caller
     * @throws WaylandException if the process has no descriptor left
     */
    public Fd duplicate() {
        int fd = acquire();
        try {
            return duplicate(fd);
        } finally {
            release();
        }
    }

    /**
     * Reads from the current position, as from a pipe. A read waits for data, and ends with an {@code IOException} if
     * its thread is interrupted or this descriptor is closed.
     *
     * @return an unbuffered stream; closing it closes this descriptor
     */
    public InputStream inputStream() {
        return new FdStreams.Input(this);
    }

    /**
     * Writes at the current position, as to a pipe. A write waits for room, and ends with an {@code IOException} if its
     * thread is interrupted, this descriptor is closed or the reader has gone.
     *
     * @return an unbuffered stream; closing it closes this descriptor
     */
    public OutputStream outputStream() {
        return new FdStreams.Output(this);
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
    @SuppressWarnings("restricted")
    public MemorySegment map(long size, Arena arena) {
        Objects.requireNonNull(arena, "arena");
        int fd = acquire();
        try {
            // Touching a mapping past the end of its file raises SIGBUS.
            if (size <= 0 || endsBefore(fd, size)) {
                throw new IllegalArgumentException(
                        "Cannot map " + size + " bytes of " + this + ": the size must be positive and within the file");
            }
            long address =
                    ErrnoCall.longCall(LibC.mmap$address(), 0, size, LibC.PROT_READ(), LibC.MAP_PRIVATE(), fd, 0);
            if (address < 0) {
                throw new WaylandException("Cannot map " + this + ": " + ErrnoCall.describe((int) -address));
            }
            MemorySegment start = MemorySegment.ofAddress(address);
            try {
                return start.reinterpret(size, arena, _ -> LibC.munmap(start, size))
                        .asReadOnly();
            } catch (RuntimeException closedArena) {
                LibC.munmap(start, size);
                throw closedArena;
            }
        } finally {
            release();
        }
    }

    /** {@return whether this descriptor has been closed} */
    public boolean isClosed() {
        return state.get() < 0;
    }

    /** Closes the descriptor. Does nothing the second time. */
    @Override
    public void close() {
        int uses;
        do {
            uses = state.get();
        } while (uses >= 0 && !state.compareAndSet(uses, uses | CLOSED));
        if (uses == 0) {
            Descriptors.close(number);
        }
    }

    @Override
    public String toString() {
        return "fd " + number + (isClosed() ? " (closed)" : "");
    }

    /** Keeps the number valid until {@link #release}. */
    int acquire() {
        if (!tryAcquire()) {
            throw closed();
        }
        return number;
    }

    boolean tryAcquire() {
        int uses;
        do {
            uses = state.get();
        } while (uses >= 0 && !state.compareAndSet(uses, uses + 1));
        return uses >= 0;
    }

    /** The number, for a caller that has acquired it. */
    int acquiredNumber() {
        return number;
    }

    void release() {
        if (state.decrementAndGet() == CLOSED) {
            Descriptors.close(number);
        }
    }

    void closeUnlessTaken() {
        if (!taken) {
            close();
        }
    }

    static WaylandException exhausted(String purpose) {
        return new WaylandException("Cannot " + purpose + ": " + Descriptors.NONE_LEFT);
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

    private IllegalStateException closed() {
        return new IllegalStateException(
                "fd " + number + " is closed. To keep one that an event delivered, call take() in the handler.");
    }
}
