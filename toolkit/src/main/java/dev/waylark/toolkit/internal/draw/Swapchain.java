package dev.waylark.toolkit.internal.draw;

import dev.waylark.EventQueue;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.shm.ShmBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A surface's buffers. Each has a file of its own, so no memory is ever reused behind the compositor's back. */
public final class Swapchain {
    /** sway can hold two at once, and one more may be on its way there. */
    private static final int MOST_BUFFERS = 4;

    private static final Duration PATIENCE = Duration.ofMillis(100);

    private final WlShm shm;
    private final WlShm.Format format;
    private final EventQueue queue;
    private final List<PixelBuffer> buffers = new ArrayList<>();

    /** Buffers of an earlier size that the compositor may still hold. */
    private final List<ShmBuffer> retired = new ArrayList<>();

    private @Nullable PixelBuffer acquired;

    /** How many frames have been presented. */
    private long frames;

    /** Releases arrive on the queue, which is dispatched only here, so that acquiring a buffer runs no listener. */
    public Swapchain(WlShm shm, EventQueue queue, WlShm.Format format) {
        this.shm = shm;
        this.queue = queue;
        this.format = format;
    }

    public PixelBuffer acquire(Extent extent) {
        if (acquired != null && acquired.fits(extent)) {
            return acquired;
        }
        acquired = null;
        queue.poll();
        retireMisfits(extent);
        PixelBuffer frame = newestFree();
        if (frame == null && buffers.size() == MOST_BUFFERS) {
            frame = awaitRelease();
        }
        if (frame == null) {
            frame = create(extent);
        }
        acquired = frame;
        frame.begin();
        return frame;
    }

    boolean isAcquired(PixelBuffer frame) {
        return acquired == frame;
    }

    long frames() {
        return frames;
    }

    /** Makes the acquired buffer the newest frame. False if this one is no longer that buffer. */
    public boolean advance(PixelBuffer frame) {
        if (acquired != frame) {
            return false;
        }
        acquired = null;
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).miss(frame);
        }
        frame.becomeFrame(++frames);
        return true;
    }

    /** The last frame presented, if it is intact and of the right size. */
    public @Nullable ShmBuffer lastFrame(Extent extent) {
        for (PixelBuffer frame : buffers) {
            if (frame.presentedAs() == frames && frame != acquired && frame.fits(extent)) {
                return frame.buffer;
            }
        }
        return null;
    }

    public void close() {
        acquired = null;
        while (!buffers.isEmpty()) {
            buffers.removeLast().buffer.wlBuffer().close();
        }
        while (!retired.isEmpty()) {
            retired.removeLast().wlBuffer().close();
        }
    }

    private void retireMisfits(Extent extent) {
        for (int i = buffers.size() - 1; i >= 0; i--) {
            if (!buffers.get(i).fits(extent) || buffers.get(i).buffer.isClosed()) {
                ShmBuffer buffer = buffers.remove(i).buffer;
                buffer.close();
                retired.add(buffer);
            }
        }
        for (int i = retired.size() - 1; i >= 0; i--) {
            if (retired.get(i).wlBuffer().isClosed()) {
                retired.remove(i);
            }
        }
    }

    /** The newest has the least to repaint, and is the likeliest to be in the cache. */
    private @Nullable PixelBuffer newestFree() {
        PixelBuffer best = null;
        for (int i = 0; i < buffers.size(); i++) {
            PixelBuffer frame = buffers.get(i);
            if (!frame.buffer.isBusy() && (best == null || frame.presentedAs() > best.presentedAs())) {
                best = frame;
            }
        }
        return best;
    }

    /** Waits for a release. If none comes, it gives up the oldest buffer to make room for a new one. */
    private @Nullable PixelBuffer awaitRelease() {
        long start = System.nanoTime();
        do {
            queue.dispatch(PATIENCE);
            PixelBuffer free = newestFree();
            if (free != null) {
                return free;
            }
        } while (Waits.remaining(start, PATIENCE.toNanos()) > 0);
        PixelBuffer oldest = buffers.getFirst();
        for (PixelBuffer frame : buffers) {
            oldest = frame.presentedAs() < oldest.presentedAs() ? frame : oldest;
        }
        buffers.remove(oldest);
        oldest.buffer.wlBuffer().close();
        return null;
    }

    private PixelBuffer create(Extent extent) {
        ShmBuffer buffer = ShmBuffer.create(queue.wrap(shm), extent.pixelWidth(), extent.pixelHeight(), format);
        PixelBuffer frame = new PixelBuffer(this, buffer, extent.scale());
        buffers.add(frame);
        return frame;
    }
}
