package dev.waylark.testing.internal.scene;

import dev.waylark.server.ServerShmBuffer;
import dev.waylark.server.protocol.wayland.WlShmResource;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A copy of a buffer's pixels, taken at the commit. */
final class Picture {
    private static final int OPAQUE = 0xff000000;

    private final int width;
    private final int height;
    private final int stride;
    private final int alpha;
    private final ByteBuffer pixels;

    Picture(ServerShmBuffer buffer) {
        width = buffer.width();
        height = buffer.height();
        stride = buffer.stride();
        alpha = buffer.format().equals(WlShmResource.Format.XRGB8888) ? OPAQUE : 0;
        byte[] bytes = new byte[stride * height];
        // A failure has dropped the client, so nobody will look.
        var _ = buffer.read(0, MemorySegment.ofArray(bytes));
        pixels = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Returns the premultiplied colour at a position that is given as fractions of the width and the height. */
    int at(double across, double down) {
        int x = Math.clamp((long) (across * width), 0, width - 1);
        int y = Math.clamp((long) (down * height), 0, height - 1);
        return pixels.getInt(y * stride + Integer.BYTES * x) | alpha;
    }
}
