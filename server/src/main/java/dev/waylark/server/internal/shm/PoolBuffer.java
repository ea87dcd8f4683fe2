package dev.waylark.server.internal.shm;

import dev.waylark.server.ServerFd;
import dev.waylark.server.ServerShmBuffer;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Objects;

/** A part of a pool's file. Reading a mapping of a file that has shrunk would raise SIGBUS; a copy just falls short. */
record PoolBuffer(
        WlBufferResource resource,
        ServerFd file,
        int start,
        int width,
        int height,
        int stride,
        WlShmResource.Format format)
        implements ServerShmBuffer {

    @Override
    public boolean read(long offset, MemorySegment into) {
        ((Peer) resource.client()).checkThread();
        Objects.checkFromIndexSize(offset, into.byteSize(), (long) stride * height);
        if (resource.isDestroyed()) {
            return false;
        }
        String problem = "it ends before the buffer does";
        try {
            if (file.read(start + offset, into) == into.byteSize()) {
                return true;
            }
        } catch (UncheckedIOException e) {
            problem = e.getMessage();
        }
        resource.postError(WlShmResource.Error.INVALID_FD_VALUE, "the pool's file cannot be read: " + problem);
        return false;
    }
}
