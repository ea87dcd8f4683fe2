package dev.waylark.server;

import dev.waylark.server.protocol.wayland.WlShmResource;
import java.lang.foreign.MemorySegment;

/** The pixels of a buffer in {@link ServerShm}. They are copied and never mapped, so no client can crash the JVM. */
public interface ServerShmBuffer {
    /** {@return the width in pixels, at least 1} */
    int width();

    /** {@return the height in pixels, at least 1} */
    int height();

    /**
     * {@return the bytes from one row to the next} That is at least four times the width in the two formats that every
     * server has, and at least the width in the others. Times the height it fits in an {@code int}.
     */
    int stride();

    /** {@return the format, which is one of those offered} */
    WlShmResource.Format format();

    /**
     * Copies bytes of the buffer, on the server's thread. A client whose file is too short for them is dropped with the
     * error {@code invalid_fd}.
     *
     * @param offset where to start, from the buffer's first byte
     * @param into is filled; it may wrap an array
     * @return true, or false if the client was dropped or the buffer is destroyed
     * @throws IndexOutOfBoundsException if the bytes do not all lie within {@code stride() * height()}
     */
    boolean read(long offset, MemorySegment into);
}
