package dev.waylark.toolkit.internal.shell;

/** The size that a window's content has when it floats, and its limits. */
final class WindowSize {
    private int width;
    private int height;
    private int minWidth;
    private int minHeight;
    private int maxWidth;
    private int maxHeight;
    /** The most that fits the screen, or 0. */
    private int boundsWidth;

    private int boundsHeight;
    private boolean resizable = true;

    WindowSize(int width, int height) {
        this.width = width;
        this.height = height;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    boolean isResizable() {
        return resizable;
    }

    void setResizable(boolean now) {
        resizable = now;
    }

    void request(int newWidth, int newHeight) {
        width = settle(newWidth, 0, 0, minWidth, maxWidth);
        height = settle(newHeight, 0, 0, minHeight, maxHeight);
    }

    void setLimits(int leastWidth, int leastHeight, int mostWidth, int mostHeight) {
        minWidth = leastWidth;
        minHeight = leastHeight;
        maxWidth = mostWidth;
        maxHeight = mostHeight;
        request(width, height);
    }

    void setBounds(int mostWidth, int mostHeight) {
        boundsWidth = mostWidth;
        boundsHeight = mostHeight;
    }

    /** Takes a floating window's size from a configure, where 0 leaves the choice to us. */
    void settle(int offeredWidth, int offeredHeight) {
        width = settle(width, offeredWidth, boundsWidth, minWidth, maxWidth);
        height = settle(height, offeredHeight, boundsHeight, minHeight, maxHeight);
    }

    int leastWidth() {
        return resizable ? minWidth : width;
    }

    int leastHeight() {
        return resizable ? minHeight : height;
    }

    int mostWidth() {
        return resizable ? maxWidth : width;
    }

    int mostHeight() {
        return resizable ? maxHeight : height;
    }

    private int settle(int own, int offered, int bound, int least, int most) {
        int length = !resizable ? own : offered > 0 ? offered : bound > 0 ? Math.min(own, bound) : own;
        return Math.clamp(length, least, most > 0 ? most : Short.MAX_VALUE);
    }
}
