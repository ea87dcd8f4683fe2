package dev.waylark.toolkit;

import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.draw.PixelBuffer;
import dev.waylark.toolkit.internal.surface.Presenter;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/**
 * The pixels of a surface's next frame, from {@link AppSurface#acquire()}. A pixel is an {@code int} of the form
 * {@code 0xAARRGGBB} with premultiplied alpha, which an opaque surface ignores. Coordinates are in pixels, and
 * rectangles are clipped to the buffer.
 *
 * <p>It is the caller's until {@link #present()}, or until another is acquired after a resize. Outside that time the
 * methods that draw throw {@link IllegalStateException}. Other threads may write {@link #pixels()} meanwhile.
 */
public final class Framebuffer {
    private final Presenter presenter;
    private final PixelBuffer frame;
    private final ShmBuffer buffer;

    Framebuffer(Presenter presenter, PixelBuffer frame) {
        this.presenter = presenter;
        this.frame = frame;
        this.buffer = frame.shmBuffer();
    }

    /** {@return the width in pixels} */
    public int width() {
        return buffer.width();
    }

    /** {@return the height in pixels} */
    public int height() {
        return buffer.height();
    }

    /** {@return the bytes from one row to the next} */
    public int stride() {
        return buffer.stride();
    }

    /** {@return pixels for each logical unit} */
    public double scale() {
        return (double) frame.scale() / Extent.UNIT;
    }

    /** {@return how many frames old the content is: 1 for the last one presented, and 0 if it must all be drawn} */
    public int age() {
        return frame.age();
    }

    /** {@return the memory, row by row from the top; do not keep it beyond this frame} */
    public MemorySegment pixels() {
        return frame.pixels();
    }

    /** {@return the buffer behind this frame, which stays the swapchain's} */
    public ShmBuffer shmBuffer() {
        return buffer;
    }

    /**
     * Paints every pixel.
     *
     * @param argb the colour
     */
    public void fill(int argb) {
        Argb.fill(pixels(), argb);
    }

    /**
     * Paints a rectangle, without blending.
     *
     * @param x its left edge
     * @param y its top edge
     * @param width its width
     * @param height its height
     * @param argb the colour
     */
    public void fill(int x, int y, int width, int height, int argb) {
        MemorySegment pixels = pixels();
        int left = Math.clamp(x, 0, width());
        int count = Math.clamp((long) x + width, left, width()) - left;
        int bottom = Math.clamp((long) y + height, 0, height());
        for (int row = Math.max(y, 0); row < bottom; row++) {
            Argb.fillNative(pixels, row * width() + left, count, argb);
        }
    }

    /**
     * Copies an image in, without blending. {@link Argb#premultiply} prepares one with straight alpha.
     *
     * @param image its pixels, row by row without gaps
     * @param imageWidth its width
     * @param x where its left edge goes
     * @param y where its top edge goes
     * @throws IllegalArgumentException if the image is not a whole number of rows
     */
    public void copy(int[] image, int imageWidth, int x, int y) {
        MemorySegment pixels = pixels();
        int bottom = Math.clamp(y + rows(image.length * 4L, imageWidth), 0, height());
        int left = Math.clamp(x, 0, width());
        int count = Math.clamp((long) x + imageWidth, left, width()) - left;
        for (int row = Math.max(y, 0); row < bottom && count > 0; row++) {
            int from = (row - y) * imageWidth + left - x;
            MemorySegment.copy(image, from, pixels, ValueLayout.JAVA_INT, (row * width() + left) * 4L, count);
        }
    }

    /**
     * As {@link #copy(int[], int, int, int)}, from any memory.
     *
     * @param image its pixels, row by row without gaps
     * @param imageWidth its width
     * @param x where its left edge goes
     * @param y where its top edge goes
     * @throws IllegalArgumentException if the image is not a whole number of rows
     */
    public void copy(MemorySegment image, int imageWidth, int x, int y) {
        MemorySegment pixels = pixels();
        int bottom = Math.clamp(y + rows(image.byteSize(), imageWidth), 0, height());
        int left = Math.clamp(x, 0, width());
        int count = Math.clamp((long) x + imageWidth, left, width()) - left;
        // Whole rows lie next to each other on both sides, and go in one piece.
        int step = count == imageWidth && count == width() ? Math.max(1, bottom - Math.max(y, 0)) : 1;
        for (int row = Math.max(y, 0); row < bottom && count > 0; row += step) {
            long from = ((long) row - y) * imageWidth + left - x;
            MemorySegment.copy(image, from * 4, pixels, (row * width() + left) * 4L, 4L * count * step);
        }
    }

    /**
     * Marks a rectangle as different from the last frame presented. If none is marked, the whole buffer counts.
     *
     * @param x its left edge
     * @param y its top edge
     * @param width its width
     * @param height its height
     */
    public void damage(int x, int y, int width, int height) {
        frame.damage(x, y, width, height);
    }

    /** Shows this frame, without waiting. On a hidden surface it is kept for when that is shown again. */
    public void present() {
        presenter.present(frame);
    }

    @Override
    public String toString() {
        return frame.toString();
    }

    private static long rows(long bytes, int imageWidth) {
        if (imageWidth <= 0 || bytes % (imageWidth * 4L) != 0) {
            throw new IllegalArgumentException(
                    "An image of " + bytes + " bytes is not a whole number of rows of " + imageWidth + " pixels");
        }
        return bytes / (imageWidth * 4L);
    }
}
