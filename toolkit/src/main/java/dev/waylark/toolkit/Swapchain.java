package dev.waylark.toolkit;

import dev.waylark.EventQueue;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.shm.ShmBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A surface's buffers. Each has a file of its own, so no memory is ever reused behind the compositor's back. */
final class Swapchain {
    /** sway can hold two at once, and one more may be on its way there. */
    private static final int MOST_BUFFERS = 4;

    private static final Duration PATIENCE = Duration.ofMillis(100);

    private final AppSurface surface;
    private final EventQueue queue;
    private final List<Framebuffer> buffers = new ArrayList<>();

    /** Buffers of an earlier size that the compositor may still hold. */
    private final List<ShmBuffer> retired = new ArrayList<>();

    private @Nullable Framebuffer acquired;

    /** How many frames have been presented. */
    long frames;

    Swapchain(AppSurface surface) {
        this.surface = surface;
        this.queue = surface.toolkit.bufferQueue();
    }

    Framebuffer acquire() {
        if (acquired != null && acquired.fits(surface)) {
            return acquired;
        }
        acquired = null;
        queue.poll();
        retireMisfits();
        Framebuffer frame = newestFree();
        if (frame == null && buffers.size() == MOST_BUFFERS) {
            frame = awaitRelease();
        }
        if (frame == null) {
            frame = create();
        }
        acquired = frame;
        frame.begin();
        return frame;
    }

    boolean isAcquired(Framebuffer frame) {
        return acquired == frame;
    }

    void present(Framebuffer frame) {
        Presenter presenter = surface.presenter;
        // Damage is relative to what the compositor has, which on a stale surface is not our last frame.
        boolean whole = presenter.isStale();
        presenter.beforePresent();
        if (acquired != frame) {
            return;
        }
        acquired = null;
        frame.presentedAs = ++frames;
        for (int i = 0; i < buffers.size(); i++) {
            buffers.get(i).missed.add(frame.damage);
        }
        frame.missed.clear();
        if (surface.isShown()) {

            frame.buffer.attachTo(surface.wlSurface());
            if (whole) {
                presenter.damage(0, 0, frame.width(), frame.height());
            } else {
                frame.damage.send(presenter);
            }
            presenter.commit(frame);
        }
    }

    /** The last frame presented, if it is intact and of the right size. */
    @Nullable
    ShmBuffer lastFrame() {
        for (Framebuffer frame : buffers) {
            if (frame.presentedAs == frames && frame != acquired && frame.fits(surface)) {
                return frame.buffer;
            }
        }
        return null;
    }

    void close() {
        acquired = null;
        while (!buffers.isEmpty()) {
            buffers.removeLast().buffer.wlBuffer().close();
        }
        while (!retired.isEmpty()) {
            retired.removeLast().wlBuffer().close();
        }
    }

    private void retireMisfits() {
        for (int i = buffers.size() - 1; i >= 0; i--) {
            if (!buffers.get(i).fits(surface) || buffers.get(i).buffer.isClosed()) {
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
    private @Nullable Framebuffer newestFree() {
        Framebuffer best = null;
        for (int i = 0; i < buffers.size(); i++) {
            Framebuffer frame = buffers.get(i);
            if (!frame.buffer.isBusy() && (best == null || frame.presentedAs > best.presentedAs)) {
                best = frame;
            }
        }
        return best;
    }

    /** Waits for a release. If none comes, it gives up the oldest buffer to make room for a new one. */
    private @Nullable Framebuffer awaitRelease() {
        long start = System.nanoTime();
        do {
            queue.dispatch(PATIENCE);
            Framebuffer free = newestFree();
            if (free != null) {
                return free;
            }
        } while (Loop.remaining(start, PATIENCE.toNanos()) > 0);
        Framebuffer oldest = buffers.getFirst();
        for (Framebuffer frame : buffers) {
            oldest = frame.presentedAs < oldest.presentedAs ? frame : oldest;
        }
        buffers.remove(oldest);
        oldest.buffer.wlBuffer().close();
        return null;
    }

    private Framebuffer create() {

        WlShm shm = queue.wrap(surface.toolkit.wlShm());
        ShmBuffer buffer =
                ShmBuffer.create(shm, surface.framebufferWidth(), surface.framebufferHeight(), surface.format());
        Framebuffer frame = new Framebuffer(this, buffer, surface.scaleIn120ths());
        buffers.add(frame);
        return frame;
    }
}
