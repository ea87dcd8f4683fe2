package dev.waylark.internal.pango;

/** A drawn line of text, as wide and as high as its logical extents. */
public final class TextImage {
    public final int width;
    public final int height;

    /** Premultiplied ARGB, row by row. */
    public final int[] pixels;

    /** The width that the text takes when it is not shortened. */
    public final int wholeWidth;

    TextImage(int width, int height, int[] pixels, int wholeWidth) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        this.wholeWidth = wholeWidth;
    }
}
