package dev.waylark.shm;

import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlShmPool;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Many buffers in one file, which grows as needed. The room of a closed buffer is used again once the compositor has
 * released it, so a new buffer's content is undefined.
 *
 * <p>Safe from any thread. The pool closes with its display at the latest. Its buffers live on when it is closed, and
 * keep their addresses when it grows.
 */
public final class ShmPool implements AutoCloseable {
    /** A cache line, so that rows start where vector code likes them. */
    private static final int ALIGNMENT = 64;

    private final SharedMemory memory;
    private final WlShmPool wlPool;

    /** The ranges in use: start to end. */
    private final TreeMap<Integer, Integer> used = new TreeMap<>();

    private ShmPool(SharedMemory memory, WlShmPool wlPool) {
        this.memory = memory;
        this.wlPool = wlPool;
    }

    /**
     * Creates a pool.
     *
     * @param shm its buffers' release events go to this object's queue
     * @param initialSize in bytes
     * @return the pool, for the caller to close
     * @throws IllegalArgumentException if the size is not positive
     */
    public static ShmPool create(WlShm shm, int initialSize) {
        Objects.requireNonNull(shm, "shm");
        SharedMemory memory = SharedMemory.create(initialSize);
        try {
            WlShmPool wlPool = shm.createPool(memory.fd(), initialSize);
            wlPool.onClose(memory::close);
            return new ShmPool(memory, wlPool);
        } catch (RuntimeException e) {
            memory.close();
            throw e;
        }
    }

    /**
     * Makes a buffer with the least stride that is a multiple of four.
     *
     * @param width in pixels
     * @param height in pixels
     * @param format one that the compositor has announced
     * @return the buffer, for the caller to close
     * @throws IllegalArgumentException if the size is not positive or is beyond 2 GiB, or the format's layout is unknown
     * @throws WaylandException if the pool would grow beyond 2 GiB
     */
    public ShmBuffer allocate(int width, int height, WlShm.Format format) {
        return allocate(BufferLayout.of(width, height, format));
    }

    /**
     * Makes a buffer with a chosen stride. A format of unknown layout is taken to have one plane.
     *
     * @param width in pixels
     * @param height in pixels
     * @param stride bytes from one row of the first plane to the next
     * @param format one that the compositor has announced
     * @return the buffer, for the caller to close
     * @throws IllegalArgumentException if the size is not positive or is beyond 2 GiB, or the stride does not fit
     * @throws WaylandException if the pool would grow beyond 2 GiB
     */
    public ShmBuffer allocate(int width, int height, int stride, WlShm.Format format) {
        return allocate(new BufferLayout(width, height, stride, format));
    }

    /** {@return the present size in bytes} */
    public int size() {
        return (int) memory.size();
    }

    /** {@return the protocol object; closing it closes this pool} */
    public WlShmPool wlShmPool() {
        return wlPool;
    }

    /** Destroys the {@code wl_shm_pool} and closes the file. Does nothing the second time. */
    @Override
    public void close() {
        wlPool.close();
    }

    @Override
    public synchronized String toString() {
        return "ShmPool[" + size() + " bytes, " + used.size() + " buffers" + (wlPool.isClosed() ? ", closed]" : "]");
    }

    synchronized void free(int offset) {
        used.remove(offset);
    }

    private synchronized ShmBuffer allocate(BufferLayout layout) {
        if (wlPool.isClosed()) {
            throw new IllegalStateException("Cannot allocate from " + this);
        }
        long start = 0;
        for (Map.Entry<Integer, Integer> range : used.entrySet()) {
            if (start + layout.size() <= range.getKey()) {
                break;
            }
            start = Math.ceilDiv((long) range.getValue(), ALIGNMENT) * ALIGNMENT;
        }
        long end = start + layout.size();
        if (end > Integer.MAX_VALUE) {
            throw new WaylandException(
                    this + " has no room for " + layout + " within wl_shm's limit of 2 GiB. Close some buffers.");
        }
        if (end > size()) {
            memory.grow(Math.clamp(2L * size(), end, Integer.MAX_VALUE));
            wlPool.resize(size());
        }
        ShmBuffer buffer = new ShmBuffer(memory, wlPool, this, (int) start, layout);
        used.put((int) start, (int) end);
        return buffer;
    }
}
