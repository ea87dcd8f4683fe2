package dev.waylark.toolkit.internal.draw;

/**
 * A logical size, with a scale in 120ths, and a resolution that is 0 by 0 unless the program has fixed it. It is
 * immutable, so any thread reads them as they belong together.
 */
public record Extent(int width, int height, int scale, int fixedWidth, int fixedHeight) {
    public static final int UNIT = 120;

    public int pixelWidth() {
        return fixedWidth > 0 ? fixedWidth : toPixels(width);
    }

    public int pixelHeight() {
        return fixedHeight > 0 ? fixedHeight : toPixels(height);
    }

    public double factor() {
        return (double) scale / UNIT;
    }

    /** Halves are rounded away from zero, as the compositor does. */
    private int toPixels(int length) {
        return Math.clamp(((long) length * scale + UNIT / 2) / UNIT, 1, Integer.MAX_VALUE);
    }
}
