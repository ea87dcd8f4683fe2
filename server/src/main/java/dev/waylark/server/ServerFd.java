package dev.waylark.server;

import dev.waylark.server.internal.sys.OpenFd;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;

/**
 * An open file descriptor, which any thread may use. One that comes with a request is closed when the listener returns,
 * unless it is {@linkplain #take taken}. One that is given to an event stays the caller's.
 *
 * <p>Methods that need it open throw {@link IllegalStateException} once it is closed.
 */
public interface ServerFd extends AutoCloseable {
    /**
     * The two ends of a pipe, both owned by whoever created it.
     *
     * @param readEnd where bytes come out
     * @param writeEnd where bytes go in; the reader sees the end once every copy of this is closed
     */
    record Pipe(ServerFd readEnd, ServerFd writeEnd) implements AutoCloseable {
        /** Closes both ends. */
        @Override
        public void close() {
            readEnd.close();
            writeEnd.close();
        }
    }

    /**
     * Makes an anonymous file that nobody can change, so that one keymap, for example, can go to every client.
     *
     * @param content the file's bytes
     * @return its descriptor, which the caller closes
     * @throws UncheckedIOException if the system refuses
     */
    static ServerFd ofBytes(byte[] content) {
        return OpenFd.sealedFile(content);
    }

    /**
     * Duplicates a descriptor that other code owns.
     *
     * @param number the descriptor, which stays open
     * @return the duplicate, which the caller closes
     * @throws IllegalArgumentException if it is not open
     * @throws UncheckedIOException if the process has no descriptor left
     */
    static ServerFd duplicate(int number) {
        return OpenFd.duplicate(number);
    }

    /**
     * Creates a pipe, through which a client can hand over what it has copied.
     *
     * @return both ends
     * @throws UncheckedIOException if the process has no descriptors left
     */
    static Pipe pipe() {
        return OpenFd.pipe();
    }

    /** {@return the number, which is valid while this is open} */
    int number();

    /**
     * Keeps a request's descriptor open after its listener returns. The caller must then close it, and until then it
     * counts against its client's {@linkplain WaylandServer#setDescriptorLimit limit}.
     *
     * @return this
     */
    ServerFd take();

    /**
     * Copies from a file without mapping it, so that it does no harm if the file's owner shrinks it.
     *
     * @param position where to start in the file
     * @param into is filled, unless the file ends first
     * @return the number of bytes copied
     * @throws UncheckedIOException if this is no readable file; a pipe is not
     */
    long read(long position, MemorySegment into);

    /**
     * Reads from the current position, as from a pipe. A read waits for as long as the writer likes, so keep it off the
     * server's thread. It ends with an {@code IOException} if its thread is interrupted or this descriptor is closed.
     *
     * @return an unbuffered stream; closing it closes this descriptor
     */
    InputStream inputStream();

    /**
     * Writes at the current position, as to a pipe. A write waits for as long as the reader likes, so keep it off the
     * server's thread. It ends with an {@code IOException} if its thread is interrupted, this descriptor is closed or
     * the reader has gone.
     *
     * @return an unbuffered stream; closing it closes this descriptor
     */
    OutputStream outputStream();

    /** {@return whether this descriptor has been closed} */
    boolean isClosed();

    /** Closes the descriptor. Closing twice is harmless. */
    @Override
    void close();
}
