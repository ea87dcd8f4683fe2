package dev.waylark.toolkit.internal.shell;

import org.jspecify.annotations.Nullable;

/**
 * Decides the size of a window's content, between the program, the user and the compositor.
 *
 * <ol>
 *   <li>A maximised, fullscreen or tiled window has the size that the compositor imposes. If that leaves
 *       the choice to a fullscreen one, it takes its monitor's.
 *   <li>Otherwise it has its <em>floating size</em>, which always lies within the limits, and has any aspect
 *       ratio that they allow. The program sets that at any
 *       time, and the window returns to it whatever size the compositor has remembered.
 *   <li>An offer to a floating, resizable window replaces the floating size if the user is dragging an edge, or if it
 *       is news. It is no news if it is an <em>echo</em>: a size that the compositor last offered, or that the window
 *       has had since. Compositors repeat those with every change of state, until they notice the program's.
 *   <li>Where the choice is left to us, new bounds cut a resizable window down once.
 * </ol>
 */
final class WindowSize {
    private static final int MOST_ECHOES = 64;

    /** The sizes that the compositor may take the window to have, oldest first. The last is the floating size. */
    private final long[] echoes = new long[MOST_ECHOES];

    private int echoCount;
    private int floatingWidth;
    private int floatingHeight;
    /** Both are 0 while the window floats. */
    private int imposedWidth;

    private int imposedHeight;
    private boolean fillsByItself;
    private int minWidth;
    private int minHeight;
    private int maxWidth;
    private int maxHeight;
    /** The most that fits the screen, or 0. */
    private int boundsWidth;

    private int boundsHeight;
    private boolean boundsAreNew;
    private boolean declinesOffer;
    private boolean resizable = true;
    private @Nullable AspectRatio ratio;

    WindowSize(int width, int height) {
        request(width, height);
    }

    int width() {
        return imposedWidth > 0 ? imposedWidth : floatingWidth;
    }

    int height() {
        return imposedHeight > 0 ? imposedHeight : floatingHeight;
    }

    boolean isResizable() {
        return resizable;
    }

    // The limits as the compositor is told them, in which 0 is none.

    int leastWidth() {
        return resizable ? minWidth : floatingWidth;
    }

    int leastHeight() {
        return resizable ? minHeight : floatingHeight;
    }

    int mostWidth() {
        return resizable ? maxWidth : floatingWidth;
    }

    int mostHeight() {
        return resizable ? maxHeight : floatingHeight;
    }

    /** Sets the floating size, within the limits. */
    void request(int width, int height) {
        limit(width, height);
        if (ratio != null) {
            int fitted = ratio.fitWidth(floatingWidth, floatingHeight, minWidth, minHeight);
            limit(fitted, ratio.fitHeight(fitted, floatingHeight));
        }
        long size = pack(floatingWidth, floatingHeight);
        if (echoCount == 0 || echoes[echoCount - 1] != size) {
            insertEcho(echoCount, size);
        }
    }

    void setLimits(int leastWidth, int leastHeight, int mostWidth, int mostHeight) {
        minWidth = leastWidth;
        minHeight = leastHeight;
        maxWidth = mostWidth;
        maxHeight = mostHeight;
        request(floatingWidth, floatingHeight);
    }

    void setRatio(@Nullable AspectRatio now) {
        ratio = now;
        request(floatingWidth, floatingHeight);
    }

    /** Our title bar came or went, so the sizes that the compositor knows leave the content more or less room. */
    void barShrank(int by, boolean fullscreen) {
        for (int i = 0; i < echoCount; i++) {
            echoes[i] = pack((int) (echoes[i] >> Integer.SIZE), Math.max(1, (int) echoes[i] + by));
        }
        if (imposedHeight > 0 && !fullscreen) {
            imposedHeight = Math.max(1, imposedHeight + by);
        }
        request(floatingWidth, floatingHeight);
    }

    /** The compositor's frame came or went. KWin then keeps the outer size, where the program expects the inner. */
    void declineNextOffer() {
        declinesOffer = true;
    }

    void setResizable(boolean now) {
        resizable = now;
    }

    void setBounds(int width, int height) {
        boundsAreNew |= width != boundsWidth || height != boundsHeight;
        boundsWidth = width;
        boundsHeight = height;
    }

    /**
     * Takes the configure of a fullscreen window, with the size of its monitor or 0. A busy sway first leaves the size to
     * us, and then echoes the floating size and keeps to it, unless the window has filled the monitor by itself.
     */
    void fill(int width, int height, int monitorWidth, int monitorHeight) {
        fillsByItself =
                monitorWidth > 0 && ((width <= 0 && height <= 0) || (fillsByItself && indexOfEcho(width, height) >= 0));
        impose(fillsByItself ? monitorWidth : width, fillsByItself ? monitorHeight : height);
    }

    /** Takes the configure of a maximised or tiled window. A length of 0 is left to us. */
    void impose(int width, int height) {
        imposedWidth = width > 0 ? width : floatingWidth;
        imposedHeight = height > 0 ? height : floatingHeight;
    }

    /** Takes the configure of a floating window. A length of 0 is left to us. */
    void offer(int width, int height, boolean dragged) {
        boolean restored = imposedWidth > 0 || declinesOffer;
        declinesOffer = false;
        imposedWidth = 0;
        imposedHeight = 0;
        fillsByItself = false;
        int newWidth = width > 0 ? width : floatingWidth;
        int newHeight = height > 0 ? height : floatingHeight;
        boolean taken = false;
        if (width > 0 || height > 0) {
            int echo = dragged ? -1 : indexOfEcho(width, height);
            if (echo >= 0) {
                // The compositor has got this far, and will not go back.
                removeEchoes(0, echo);
            } else if (restored && !dragged) {
                insertEcho(0, pack(newWidth, newHeight));
            } else {
                echoCount = 0;
                insertEcho(0, pack(newWidth, newHeight));
                taken = resizable;
            }
        }
        boolean cut = boundsAreNew && resizable;
        boundsAreNew = false;
        request(
                taken && width > 0 ? width : within(floatingWidth, cut ? boundsWidth : 0),
                taken && height > 0 ? height : within(floatingHeight, cut ? boundsHeight : 0));
    }

    /** The window has left the screen, and the compositor forgets it. */
    void forgetCompositor() {
        imposedWidth = 0;
        imposedHeight = 0;
        fillsByItself = false;
        boundsWidth = 0;
        boundsHeight = 0;
        removeEchoes(0, echoCount - 1);
    }

    private void limit(int width, int height) {
        floatingWidth = Math.clamp(width, minWidth, maxWidth > 0 ? maxWidth : Short.MAX_VALUE);
        floatingHeight = Math.clamp(height, minHeight, maxHeight > 0 ? maxHeight : Short.MAX_VALUE);
    }

    private int indexOfEcho(int width, int height) {
        for (int i = 0; i < echoCount; i++) {
            if ((width <= 0 || width == echoes[i] >> Integer.SIZE) && (height <= 0 || height == (int) echoes[i])) {
                return i;
            }
        }
        return -1;
    }

    /** When there are too many, the oldest stays, since a compositor that has noticed none of the others repeats that. */
    private void insertEcho(int index, long size) {
        if (echoCount == MOST_ECHOES) {
            removeEchoes(1, 1);
        }
        int at = Math.min(index, echoCount);
        System.arraycopy(echoes, at, echoes, at + 1, echoCount++ - at);
        echoes[at] = size;
    }

    private void removeEchoes(int from, int count) {
        echoCount -= count;
        System.arraycopy(echoes, from + count, echoes, from, echoCount - from);
    }

    private static int within(int length, int bound) {
        return bound > 0 ? Math.min(length, bound) : length;
    }

    private static long pack(int width, int height) {
        return (long) width << Integer.SIZE | height;
    }
}
