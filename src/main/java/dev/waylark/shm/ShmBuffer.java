package dev.waylark.shm;

import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlShmPool;
import dev.waylark.protocol.wayland.WlSurface;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An image in shared memory, with its {@code wl_buffer}.
 *
 * {@snippet :
 * WlShm shm = display.bind(WlShm.INTERFACE, 1);
 * WlSurface surface = display.bind(WlCompositor.INTERFACE, 4).createSurface();
 * ShmBuffer buffer = ShmBuffer.create(shm, 640, 480, WlShm.Format.XRGB8888);
 * buffer.pixels().fill((byte) 0x80);
 * buffer.attachTo(surface);
 * surface.damageBuffer(0, 0, 640, 480);
 * surface.commit();
 * }
 *
 * <p>Every compositor takes {@code ARGB8888} and {@code XRGB8888}. Any other format must have been announced by
 * {@code wl_shm.format}, or the compositor ends the connection.
 *
 * <p>Safe from any thread. The memory is unmapped when this buffer, its {@code wl_buffer} or its display is closed;
 * from then on its segments throw {@link IllegalStateException}.
 */
public final class ShmBuffer implements AutoCloseable {
    private final BufferLayout layout;
    private final Arena arena = Arena.ofShared();
    private final MemorySegment pixels;
    private final WlBuffer wlBuffer;
    private final @Nullable ShmPool pool;
    private final int offset;
    private volatile boolean busy;
    private volatile boolean closed;
    private volatile @Nullable Runnable onRelease;

    private final class Events implements WlBuffer.Listener, Runnable {
        @Override
        public void release() {
            busy = false;
            Runnable action = onRelease;
            if (closed) {
                wlBuffer.close();
            } else if (action != null) {
                action.run();
            }
        }

        @Override
        public void run() {
            // A range that the compositor may still read is never used again.
            if (pool != null && !busy) {
                pool.free(offset);
            }
            unmap();
        }
    }

    ShmBuffer(SharedMemory memory, WlShmPool wlPool, @Nullable ShmPool pool, int offset, BufferLayout layout) {
        this.layout = layout;
        this.pool = pool;
        this.offset = offset;
        this.pixels = memory.map(offset, layout.size(), arena);
        try {
            wlBuffer = wlPool.createBuffer(offset, layout.width, layout.height, layout.strides[0], layout.format);
            Events events = new Events();
            wlBuffer.setListener(events);
            wlBuffer.onClose(events);
        } catch (RuntimeException e) {
            unmap();
            throw e;
        }
    }

    /**
     * Creates a buffer of zeros in a file of its own, with the least stride that is a multiple of four. It keeps no
     * descriptor open.
     *
     * @param shm its release events go to this object's queue
     * @param width in pixels
     * @param height in pixels
     * @param format the pixel format
     * @return the buffer, for the caller to close
     * @throws IllegalArgumentException if the size is not positive or is beyond 2 GiB, or the format's layout is unknown
     */
    public static ShmBuffer create(WlShm shm, int width, int height, WlShm.Format format) {
        return create(shm, BufferLayout.of(width, height, format));
    }

    /**
     * As {@link #create(WlShm, int, int, WlShm.Format)}, with a chosen stride. A format of unknown layout is taken to
     * have one plane.
     *
     * @param shm its release events go to this object's queue
     * @param width in pixels
     * @param height in pixels
     * @param stride bytes from one row of the first plane to the next
     * @param format the pixel format
     * @return the buffer, for the caller to close
     * @throws IllegalArgumentException if the size is not positive or is beyond 2 GiB, or the stride does not fit
     */
    public static ShmBuffer create(WlShm shm, int width, int height, int stride, WlShm.Format format) {
        return create(shm, new BufferLayout(width, height, stride, format));
    }

    /** {@return the width in pixels} */
    public int width() {
        return layout.width;
    }

    /** {@return the height in pixels} */
    public int height() {
        return layout.height;
    }

    /** {@return the bytes from one row of the first plane to the next} */
    public int stride() {
        return layout.strides[0];
    }

    /** {@return the pixel format} */
    public WlShm.Format format() {
        return layout.format;
    }

    /** {@return the memory of all planes, which must not be written while the buffer is busy} */
    public MemorySegment pixels() {
        return pixels;
    }

    /** {@return how many planes the format has} */
    public int planeCount() {
        return layout.strides.length;
    }

    /**
     * Gives one plane. Planes follow each other without a gap.
     *
     * @param index from 0 to below {@link #planeCount()}
     * @return its part of {@link #pixels()}
     */
    public MemorySegment plane(int index) {
        int start = layout.offsets[Objects.checkIndex(index, planeCount())];
        return pixels.asSlice(start, (long) layout.offsets[index + 1] - start);
    }

    /**
     * Gives one plane's stride.
     *
     * @param index from 0 to below {@link #planeCount()}
     * @return the bytes from one of its rows to the next
     */
    public int planeStride(int index) {
        return layout.strides[Objects.checkIndex(index, planeCount())];
    }

    /** {@return the protocol object, whose listener belongs to this buffer; closing it closes this buffer at once} */
    public WlBuffer wlBuffer() {
        return wlBuffer;
    }

    /**
     * Attaches this buffer and marks it busy. Commit the surface next, or the compositor never releases it.
     *
     * @param surface where to show it
     * @throws IllegalStateException if either is closed
     */
    public void attachTo(WlSurface surface) {
        if (closed) {
            throw new IllegalStateException("Cannot attach " + this);
        }
        surface.attach(wlBuffer, 0, 0);
        busy = true;
    }

    /** {@return whether the buffer was {@linkplain #attachTo attached} and has not been released since} */
    public boolean isBusy() {
        return busy;
    }

    /**
     * Sets what to do each time the compositor releases this buffer.
     *
     * @param action runs on the dispatching thread, and replaces the previous one; null for none
     */
    public void onRelease(@Nullable Runnable action) {
        onRelease = action;
    }

    /** {@return whether the memory has been unmapped} */
    public boolean isClosed() {
        return closed;
    }

    /**
     * Unmaps the memory now, and destroys the {@code wl_buffer} once it is not busy, so that what is on screen stays.
     * Does nothing the second time.
     */
    @Override
    public void close() {
        unmap();
        if (!busy) {
            wlBuffer.close();
        }
    }

    @Override
    public String toString() {
        return "ShmBuffer[" + layout + ", stride " + stride() + (closed ? ", closed]" : busy ? ", busy]" : "]");
    }

    private static ShmBuffer create(WlShm shm, BufferLayout layout) {
        Objects.requireNonNull(shm, "shm");
        try (SharedMemory memory = SharedMemory.create(layout.size());
                WlShmPool wlPool = shm.createPool(memory.fd(), layout.size())) {
            return new ShmBuffer(memory, wlPool, null, 0, layout);
        }
    }

    private synchronized void unmap() {
        if (!closed) {
            arena.close();
            closed = true;
        }
    }
}
