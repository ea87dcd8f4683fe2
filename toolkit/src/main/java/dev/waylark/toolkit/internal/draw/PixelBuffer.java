package dev.waylark.toolkit.internal.draw;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.Framebuffer;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** One buffer of a swapchain, with what it holds and what it lacks. */
public final class PixelBuffer {
    final ShmBuffer buffer;
    /** What the frames since this buffer's last one have changed. */
    final Damage missed;

    private final Swapchain swapchain;
    private final int scale;
    private final Damage damage;
    private @Nullable Framebuffer face;
    /** The number of the frame that it holds, or -1. */
    private long presentedAs = -1;

    private boolean damageGiven;

    PixelBuffer(Swapchain swapchain, ShmBuffer buffer, int scale) {
        this.swapchain = swapchain;
        this.buffer = buffer;
        this.scale = scale;
        this.damage = new Damage(buffer.width(), buffer.height());
        this.missed = new Damage(buffer.width(), buffer.height());
        missed.add(0, 0, buffer.width(), buffer.height());
    }

    /** What the program knows it as, once it has been handed out. */
    public @Nullable Framebuffer face() {
        return face;
    }

    public Framebuffer name(Framebuffer name) {
        face = name;
        return name;
    }

    public ShmBuffer shmBuffer() {
        return buffer;
    }

    public int scale() {
        return scale;
    }

    public int age() {
        return presentedAs < 0 ? 0 : (int) Math.min(swapchain.frames() - presentedAs + 1, Integer.MAX_VALUE);
    }

    public boolean fits(Extent extent) {
        return buffer.width() == extent.pixelWidth()
                && buffer.height() == extent.pixelHeight()
                && scale == extent.scale();
    }

    public MemorySegment pixels() {
        if (!swapchain.isAcquired(this)) {
            throw new IllegalStateException(
                    this + " was presented, replaced or closed. Call acquire() for each frame.");
        }
        return buffer.pixels();
    }

    public void damage(int x, int y, int width, int height) {
        pixels();
        damageGiven = true;
        damage.add(x, y, width, height);
    }

    /** The program has drawn. If it marked nothing, the whole buffer counts. */
    public void finishDrawing() {
        pixels();
        if (!damageGiven) {
            damage(0, 0, buffer.width(), buffer.height());
        }
    }

    /** Attaches it, with its own damage or as wholly new. */
    public void attachTo(WlSurface surface, boolean whole) {
        buffer.attachTo(surface);
        if (whole) {
            Damage.send(surface, 0, 0, buffer.width(), buffer.height());
        } else {
            damage.send(surface);
        }
    }

    @Override
    public String toString() {
        return "Framebuffer[" + buffer.width() + "x" + buffer.height() + ", age " + age() + "]";
    }

    long presentedAs() {
        return presentedAs;
    }

    void begin() {
        damage.clear();
        damageGiven = false;
    }

    void miss(PixelBuffer frame) {
        missed.add(frame.damage);
    }

    void becomeFrame(long number) {
        presentedAs = number;
        missed.clear();
    }
}
