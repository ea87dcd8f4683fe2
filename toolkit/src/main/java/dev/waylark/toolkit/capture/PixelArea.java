package dev.waylark.toolkit.capture;

/**
 * A rectangle of a captured picture, in pixels.
 *
 * @param x the left edge
 * @param y the top edge
 * @param width the width
 * @param height the height
 */
public record PixelArea(int x, int y, int width, int height) {
    boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    /** The common part. A compositor's numbers may be anything, so the far edges are not left to overflow. */
    PixelArea within(PixelArea bounds) {
        int left = Math.max(x, bounds.x);
        int top = Math.max(y, bounds.y);
        long right = Math.min((long) x + width, (long) bounds.x + bounds.width);
        long bottom = Math.min((long) y + height, (long) bounds.y + bounds.height);
        return new PixelArea(left, top, (int) Math.max(0, right - left), (int) Math.max(0, bottom - top));
    }
}
