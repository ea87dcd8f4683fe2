package dev.waylark.shm;

import dev.waylark.Fd;
import dev.waylark.WaylandException;
import dev.waylark.internal.Faces;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Mappings;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/**
 * An anonymous file in memory, to hand to the compositor. It starts as zeros, and is sealed so that nobody can shrink
 * it under a mapping.
 *
 * <p>Safe from any thread. The caller closes it; mappings and the compositor's copy of the descriptor outlive that.
 * Methods throw {@link IllegalStateException} once it is closed, and {@link WaylandException} when the system runs out
 * of descriptors or memory.
 */
public final class SharedMemory implements AutoCloseable {

    private static final long NAME = Memory.allocateString(Arena.global(), "waylark");
    private static final MemorySegment MEMFD_CREATE = WordCall.function(LibC.memfd_create$address());
    private static final MemorySegment FTRUNCATE = WordCall.function(LibC.ftruncate$address());
    private static final MemorySegment FCNTL = WordCall.function(LibC.fcntl.address());

    private final Fd fd;
    private long size;
    private boolean readOnly;

    private SharedMemory() {
        int flags = LibC.MFD_CLOEXEC() | LibC.MFD_ALLOW_SEALING();
        fd = Faces.ACCESS.fd(new OpenFd(call("create shared memory", MEMFD_CREATE, NAME, flags, 0)));
    }

    /**
     * Creates a file that can be written and can grow.
     *
     * @param size in bytes
     * @return the file
     * @throws IllegalArgumentException if the size is not positive
     */
    public static SharedMemory create(long size) {
        return create(size, LibC.F_SEAL_SHRINK() | LibC.F_SEAL_SEAL());
    }

    /**
     * Creates a file that nobody can change, as keymaps and ICC profiles are passed.
     *
     * @param content what it holds
     * @return the file
     * @throws IllegalArgumentException if the content is empty
     */
    public static SharedMemory readOnlyCopyOf(MemorySegment content) {
        SharedMemory memory = create(content.byteSize(), LibC.F_SEAL_SHRINK());
        try {
            try (Arena arena = Arena.ofConfined()) {
                memory.map(arena).copyFrom(content);
            }
            memory.seal(LibC.F_SEAL_GROW() | LibC.F_SEAL_WRITE() | LibC.F_SEAL_SEAL());
            memory.readOnly = true;
            return memory;
        } catch (RuntimeException e) {
            memory.close();
            throw e;
        }
    }

    /** {@return the descriptor, to pass to a request; it closes with this file} */
    public Fd fd() {
        return fd;
    }

    /** {@return the size in bytes} */
    public synchronized long size() {
        return size;
    }

    /**
     * Makes the file longer. Existing mappings stay valid, and keep their length.
     *
     * @param newSize in bytes
     * @throws IllegalArgumentException if that is less than the present size
     * @throws IllegalStateException if the file is read-only
     */
    public synchronized void grow(long newSize) {
        if (newSize < size) {
            throw new IllegalArgumentException(this + " cannot shrink to " + newSize + " bytes");
        }
        if (readOnly) {
            throw new IllegalStateException(this + " cannot grow");
        }
        call("make " + newSize + " bytes of shared memory", FTRUNCATE, number(), newSize, 0);
        size = newSize;
    }

    /**
     * Maps the whole file.
     *
     * @param arena closing it unmaps the file
     * @return the memory, read-only if the file is
     */
    public synchronized MemorySegment map(Arena arena) {
        return map(0, size, arena);
    }

    /**
     * Maps a part of the file.
     *
     * @param offset where it starts, with any alignment
     * @param length how many bytes
     * @param arena closing it unmaps the part
     * @return the memory, read-only if the file is
     * @throws IllegalArgumentException if the part is empty or not within the file
     */
    public synchronized MemorySegment map(long offset, long length, Arena arena) {
        Objects.requireNonNull(arena, "arena");
        if (offset < 0 || length <= 0 || length > size - offset) {
            throw new IllegalArgumentException("Cannot map " + length + " bytes at offset " + offset + " of " + this);
        }
        return Mappings.map(number(), offset, length, readOnly, arena, this);
    }

    /** Closes the descriptor. Does nothing the second time. */
    @Override
    public synchronized void close() {
        fd.close();
    }

    @Override
    public synchronized String toString() {
        return "SharedMemory[" + size + " bytes, " + (readOnly ? "read-only, " : "") + fd + "]";
    }

    private static SharedMemory create(long size, int seals) {
        if (size <= 0) {
            throw new IllegalArgumentException("The size of shared memory must be positive, but is " + size);
        }
        SharedMemory memory = new SharedMemory();
        try {
            memory.grow(size);
            memory.seal(seals);
            return memory;
        } catch (RuntimeException e) {
            memory.close();
            throw e;
        }
    }

    private void seal(int seals) {
        call("seal shared memory", FCNTL, number(), LibC.F_ADD_SEALS(), seals);
    }

    private int number() {
        if (fd.isClosed()) {
            throw new IllegalStateException(this + " is closed");
        }
        return OpenFd.of(fd).number;
    }

    /** Linking the call that captures errno costs start-up time, so only a failure is repeated through it. */
    private static int call(String purpose, MemorySegment function, long a, long b, long c) {
        int result = (int) WordCall.call(function, a, b, c);
        if (result < 0) {
            result = ErrnoCall.intCall(function, a, b, c);
        }
        if (result < 0) {
            throw new WaylandException("Cannot " + purpose + ": " + ErrnoCall.describe(-result));
        }
        return result;
    }
}
