package dev.waylark.server.internal.shm;

import dev.waylark.server.ServerFd;
import dev.waylark.server.ServerShmBuffer;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlShmPoolResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import dev.waylark.server.protocol.wayland.WlShmResource.Format;
import java.util.Map;
import java.util.Set;

/** A client's file, which stays open until the pool and all its buffers are destroyed. */
final class Pool implements WlShmPoolResource.Listener {
    private static final int OWN_ERRORS_SINCE = 3;

    private final WlShmPoolResource resource;
    private final ServerFd file;
    private final Set<Format> formats;
    private final Map<WlBufferResource, ServerShmBuffer> buffers;
    private int size;
    private int users = 1;

    private Pool(
            WlShmPoolResource resource,
            ServerFd file,
            int size,
            Set<Format> formats,
            Map<WlBufferResource, ServerShmBuffer> buffers) {
        this.resource = resource;
        this.file = file;
        this.size = size;
        this.formats = formats;
        this.buffers = buffers;
    }

    static void open(
            WlShmPoolResource resource,
            ServerFd file,
            int size,
            Set<Format> formats,
            Map<WlBufferResource, ServerShmBuffer> buffers) {
        var pool = new Pool(resource, file, size, formats, buffers);
        resource.setListener(pool);
        resource.onDestroy(pool::release);
    }

    @Override
    public void createBuffer(WlBufferResource buffer, int offset, int width, int height, int stride, Format format) {
        long row = (long) width * (format == Format.ARGB8888 || format == Format.XRGB8888 ? Integer.BYTES : 1);
        if (!formats.contains(format)) {
            resource.postError(WlShmPoolResource.Error.INVALID_FORMAT, "format " + format + " was not offered");
        } else if (offset < 0 || width <= 0 || height <= 0 || stride < row || offset + (long) stride * height > size) {
            resource.postError(
                    WlShmPoolResource.Error.INVALID_STRIDE,
                    width + "x" + height + " pixels with a stride of " + stride + " do not fit at " + offset
                            + " in a pool of " + size + " bytes");
        } else {
            users++;
            buffers.put(buffer, new PoolBuffer(buffer, file, offset, width, height, stride, format));
            buffer.onDestroy(() -> {
                buffers.remove(buffer);
                release();
            });
        }
    }

    @Override
    public void resize(int newSize) {
        if (newSize < size) {
            // Before pools had errors of their own, libwayland borrowed this one of wl_shm's.
            int code = resource.version() < OWN_ERRORS_SINCE
                    ? WlShmResource.Error.INVALID_FD_VALUE
                    : WlShmPoolResource.Error.INVALID_STRIDE_VALUE;
            resource.postError(code, "a pool cannot shrink from " + size + " to " + newSize);
        } else {
            size = newSize;
        }
    }

    private void release() {
        if (--users == 0) {
            file.close();
        }
    }
}
