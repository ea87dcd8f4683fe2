package dev.waylark.toolkit.internal.draw;

/** A logical size, with a scale in 120ths. It is immutable, so any thread reads the three as they belong together. */
public record Extent(int width, int height, int scale) {
    public static final int UNIT = 120;

    public int pixelWidth() {
        return toPixels(width);
    }

    public int pixelHeight() {
        return toPixels(height);
    }

    public double factor() {
        return (double) scale / UNIT;
    }

    /** Halves are rounded away from zero, as the compositor does. */
    private int toPixels(int length) {
        return Math.clamp(((long) length * scale + UNIT / 2) / UNIT, 1, Integer.MAX_VALUE);
    }
}
