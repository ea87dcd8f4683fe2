package dev.waylark.toolkit.internal.shell;

/** A shape for a window's content. A size that has it to within rounding is left alone, so fitting twice is safe. */
record AspectRatio(int across, int down) {
    /** The width of the largest such size within this one, unless the least lengths need more. */
    int fitWidth(int width, int height, int minWidth, int minHeight) {
        if (fits(width, height)) {
            return width;
        }
        return Math.max(Math.min(width, widthFor(height)), Math.max(minWidth, widthFor(minHeight)));
    }

    /** The height that goes with a fitted width: the wanted one if that will do. */
    int fitHeight(int width, int height) {
        return fits(width, height) ? height : heightFor(width);
    }

    private boolean fits(int width, int height) {
        return width == widthFor(height) || height == heightFor(width);
    }

    private int widthFor(int height) {
        return Math.clamp(Math.round((double) height * across / down), 1, Short.MAX_VALUE);
    }

    private int heightFor(int width) {
        return Math.clamp(Math.round((double) width * down / across), 1, Short.MAX_VALUE);
    }
}
