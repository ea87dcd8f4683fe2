package dev.waylark.toolkit.internal.frame;

import dev.waylark.toolkit.internal.draw.Extent;

/** A rectangle, measured from the content's top left corner. Its right and bottom edges lie outside it. */
record Box(int left, int top, int right, int bottom) {
    /** With halves rounded away from zero, as compositors do. */
    static int toPixels(int logical, int scale) {
        return Integer.signum(logical) * (int) ((Math.abs((long) logical) * scale + Extent.UNIT / 2) / Extent.UNIT);
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    /** Each edge is rounded by itself, so boxes that touch still do. */
    Box inPixels(int scale) {
        return new Box(toPixels(left, scale), toPixels(top, scale), toPixels(right, scale), toPixels(bottom, scale));
    }

    /** A record's first {@code equals} costs tens of milliseconds. */
    boolean isSameAs(Box other) {
        return left == other.left && top == other.top && right == other.right && bottom == other.bottom;
    }
}
