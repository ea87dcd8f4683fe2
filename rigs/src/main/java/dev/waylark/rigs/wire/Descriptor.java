package dev.waylark.rigs.wire;

import dev.waylark.server.ServerFd;
import dev.waylark.server.internal.sys.OpenFd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** An owned file descriptor. Reads and writes block, and closing twice is harmless. */
public final class Descriptor implements AutoCloseable {

    private static final int CHUNK = 65536;

    private final ServerFd fd;

    /** The two ends of a pipe. */
    public record Pipe(Descriptor reader, Descriptor writer) implements AutoCloseable {
        @Override
        public void close() {
            reader.close();
            writer.close();
        }
    }

    /** Takes over one of the server's descriptors. */
    public Descriptor(ServerFd fd) {
        this.fd = fd;
    }

    /**
     * {@return an anonymous file with the given content} It is not sealed. Its offset is at the
     * end, so read it by position.
     */
    public static Descriptor memory(byte[] content) {
        var file = new Descriptor(OpenFd.memoryFile(new byte[0]));
        file.write(content);
        return file;
    }

    /** {@return a new pipe} */
    public static Pipe pipe() {
        ServerFd.Pipe pipe = ServerFd.pipe();
        return new Pipe(new Descriptor(pipe.readEnd()), new Descriptor(pipe.writeEnd()));
    }

    /** {@return a duplicate of a descriptor, which stays its owner's} */
    public static Descriptor duplicate(int number) {
        return new Descriptor(ServerFd.duplicate(number));
    }

    /** {@return a duplicate that outlives this descriptor} */
    public Descriptor duplicate() {
        return duplicate(number());
    }

    /** {@return the descriptor's number} */
    public int number() {
        return fd.number();
    }

    /** {@return up to {@code length} bytes of a file, from the given position} */
    public byte[] read(long position, int length) {
        byte[] bytes = new byte[length];
        return Arrays.copyOf(bytes, (int) fd.read(position, MemorySegment.ofArray(bytes)));
    }

    /** {@return a whole file from its start, or what comes out of a pipe until its writers have closed it} */
    public byte[] readAll() {
        var all = new ByteArrayOutputStream();
        try {
            for (byte[] chunk = read(0, CHUNK); chunk.length > 0; chunk = read(all.size(), CHUNK)) {
                all.writeBytes(chunk);
            }
            return all.toByteArray();
        } catch (UncheckedIOException hasNoPositions) {
            return drain();
        }
    }

    private byte[] drain() {
        try {
            return fd.inputStream().readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes all the bytes at the current offset. */
    public void write(byte[] bytes) {
        try {
            fd.outputStream().write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        fd.close();
    }

    @Override
    public String toString() {
        return fd.toString();
    }
}
