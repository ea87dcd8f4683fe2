package dev.waylark.rigs.wire;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.ByteArrayOutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicBoolean;

/** An owned file descriptor. Reads and writes block, and closing twice is harmless. */
public final class Descriptor implements AutoCloseable {
    private static final int MFD_CLOEXEC = 1;
    private static final int MFD_ALLOW_SEALING = 2;
    private static final int CHUNK = 65536;

    private final int number;
    private final AtomicBoolean closed = new AtomicBoolean();

    /** The two ends of a pipe. */
    public record Pipe(Descriptor reader, Descriptor writer) implements AutoCloseable {
        @Override
        public void close() {
            reader.close();
            writer.close();
        }
    }

    Descriptor(int number) {
        this.number = number;
    }

    /** {@return an anonymous file with the given content} Its offset is at the end, so read it by position. */
    public static Descriptor memory(byte[] content) {
        try (var arena = Arena.ofConfined()) {
            long name = arena.allocateFrom("waylark-testing").address();
            var file = new Descriptor(Libc.MEMFD_CREATE.require(name, MFD_CLOEXEC | MFD_ALLOW_SEALING, 0, 0));
            file.write(content);
            return file;
        }
    }

    /** {@return a new pipe} */
    public static Pipe pipe() {
        try (var arena = Arena.ofConfined()) {
            MemorySegment ends = arena.allocate(JAVA_INT, 2);
            Libc.PIPE2.require(ends.address(), Libc.O_CLOEXEC, 0, 0);
            return new Pipe(new Descriptor(ends.getAtIndex(JAVA_INT, 0)), new Descriptor(ends.getAtIndex(JAVA_INT, 1)));
        }
    }

    /** {@return a duplicate of a descriptor, which stays its owner's} */
    public static Descriptor duplicate(int number) {
        return new Descriptor(Libc.DUP.require(number, 0, 0, 0));
    }

    /** {@return a duplicate that outlives this descriptor} */
    public Descriptor duplicate() {
        return duplicate(number());
    }

    /** {@return the descriptor's number} */
    public int number() {
        if (closed.get()) {
            throw new IllegalStateException(this + " is closed");
        }
        return number;
    }

    /** {@return up to {@code length} bytes of a file, from the given position} */
    public byte[] read(long position, int length) {
        try (var arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocate(length);
            int count = Libc.PREAD.require(number(), buffer.address(), length, position);
            return buffer.asSlice(0, count).toArray(JAVA_BYTE);
        }
    }

    /** {@return a whole file from its start, or what comes out of a pipe until its writers have closed it} */
    public byte[] readAll() {
        try (var arena = Arena.ofConfined()) {
            MemorySegment buffer = arena.allocate(CHUNK);
            Libc read = Libc.PREAD.call(number(), buffer.address(), 0, 0) == 0 ? Libc.PREAD : Libc.READ;
            var all = new ByteArrayOutputStream();
            int count;
            while ((count = read.require(number(), buffer.address(), CHUNK, all.size())) > 0) {
                all.writeBytes(buffer.asSlice(0, count).toArray(JAVA_BYTE));
            }
            return all.toByteArray();
        }
    }

    /** Writes all the bytes at the current offset. */
    public void write(byte[] bytes) {
        try (var arena = Arena.ofConfined()) {
            long address = arena.allocateFrom(JAVA_BYTE, bytes).address();
            int done = 0;
            while (done < bytes.length) {
                done += Libc.WRITE.require(number(), address + done, (long) bytes.length - done, 0);
            }
        }
    }

    @Override
    public void close() {
        if (closed.compareAndSet(false, true)) {
            Libc.CLOSE.require(number, 0, 0, 0);
        }
    }

    @Override
    public String toString() {
        return "fd " + number;
    }
}
