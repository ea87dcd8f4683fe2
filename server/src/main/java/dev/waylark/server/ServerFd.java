package dev.waylark.server;

import dev.waylark.server.internal.sys.OpenFd;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;

/**
 * An open file descriptor, which any thread may use. One that comes with a request is closed when the listener returns,
 * unless it is {@linkplain #take taken}. One that is given to an event stays the caller's.
 *
 * <p>Every method but {@link #close} throws {@link IllegalStateException} once it is closed or taken.
 */
public interface ServerFd extends AutoCloseable {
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
     * @throws UncheckedIOException if there is no such descriptor, or too many are open
     */
    static ServerFd duplicate(int number) {
        return OpenFd.duplicate(number);
    }

    /** {@return the number, which is valid while this is open} */
    int number();

    /**
     * Moves the descriptor to a new owner, so that it outlives the listener. It counts against its client's {@linkplain
     * WaylandServer#setDescriptorLimit limit} until it is closed.
     *
     * @return the same descriptor, which the caller closes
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

    /** Closes the descriptor. Closing twice is harmless. */
    @Override
    void close();
}
