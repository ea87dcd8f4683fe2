package dev.waylark.server;

import dev.waylark.server.internal.shm.ShmGlobal;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import java.util.List;
import java.util.Optional;

/** A server's {@code wl_shm}. It checks the pools and buffers that clients make, and lets the program read them. */
public final class ServerShm {
    private final ShmGlobal global;

    private ServerShm(ShmGlobal global) {
        this.global = global;
    }

    /**
     * Adds the global to a server.
     *
     * @param server the server
     * @param formats those to offer besides {@code ARGB8888} and {@code XRGB8888}, which every server has
     * @return the way to the buffers' pixels
     */
    public static ServerShm offer(WaylandServer server, WlShmResource.Format... formats) {
        var global = new ShmGlobal(List.of(formats));
        server.addGlobal(WlShmResource.INTERFACE, ShmGlobal.VERSION, global::bind);
        return new ServerShm(global);
    }

    /**
     * Finds the memory of a buffer, on the server's thread.
     *
     * @param buffer a buffer that a client attached
     * @return its memory; empty if the buffer is destroyed or of another kind
     */
    public Optional<ServerShmBuffer> buffer(WlBufferResource buffer) {
        return global.find(buffer);
    }
}
