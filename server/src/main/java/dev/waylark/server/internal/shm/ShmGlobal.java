package dev.waylark.server.internal.shm;

import dev.waylark.server.ServerFd;
import dev.waylark.server.ServerShmBuffer;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlShmPoolResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import dev.waylark.server.protocol.wayland.WlShmResource.Format;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The formats on offer, and the live buffers of all clients. */
public final class ShmGlobal {
    public static final int VERSION = 3;

    private final Set<Format> formats = new LinkedHashSet<>(List.of(Format.ARGB8888, Format.XRGB8888));
    private final Map<WlBufferResource, ServerShmBuffer> buffers = new HashMap<>();

    public ShmGlobal(List<Format> moreFormats) {
        formats.addAll(moreFormats);
    }

    public Optional<ServerShmBuffer> find(WlBufferResource buffer) {
        ((Peer) buffer.client()).checkThread();
        return Optional.ofNullable(buffers.get(buffer));
    }

    public void bind(WlShmResource shm) {
        formats.forEach(shm::format);
        shm.setListener(new WlShmResource.Listener() {
            @Override
            public void createPool(WlShmPoolResource pool, ServerFd fd, int size) {
                if (size <= 0) {
                    shm.postError(WlShmResource.Error.INVALID_STRIDE, "a pool cannot have a size of " + size);
                } else if (!((OpenFd) fd).isMappable()) {
                    shm.postError(WlShmResource.Error.INVALID_FD, "the pool's descriptor cannot be mapped");
                } else {
                    Pool.open(pool, fd.take(), size, formats, buffers);
                }
            }
        });
    }
}
