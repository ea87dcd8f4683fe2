package dev.waylark.toolkit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a program has asked of a window. It outlives the shell's objects, which hiding destroys. */
final class WindowWishes {
    /** A message has 4096 bytes, less 8 for its header, 4 for the string's length and 1 for the NUL. */
    private static final int LONGEST_TEXT = 4083;

    String title = "";
    String appId = "";

    /** The size to have whenever the compositor leaves the choice to the client. */
    int width = 640;

    int height = 480;
    int minWidth;
    int minHeight;
    int maxWidth;
    int maxHeight;

    /** The most that fits the screen, or 0. */
    int boundsWidth;

    int boundsHeight;
    boolean resizable = true;
    boolean decorated = true;
    boolean maximized;
    boolean fullscreen;

    @Nullable
    Output output;

    /** Text as it can be sent: cut between two characters, and without NULs or halves of surrogate pairs. */
    static String sendable(String text) {
        Objects.requireNonNull(text, "text");
        StringBuilder result = new StringBuilder();
        int bytes = 0;
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                point = 0xfffd;
            }
            bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
            if (bytes > LONGEST_TEXT) {
                break;
            }
            result.appendCodePoint(point);
        }
        return result.toString();
    }

    WindowWishes copy() {
        WindowWishes copy = new WindowWishes();
        copy.title = title;
        copy.appId = appId;
        copy.setSize(width, height);
        copy.setLimits(minWidth, minHeight, maxWidth, maxHeight);
        copy.resizable = resizable;
        copy.decorated = decorated;
        copy.maximized = maximized;
        copy.fullscreen = fullscreen;
        copy.output = output;
        return copy;
    }

    void setSize(int newWidth, int newHeight) {
        AppSurface.requireSize(newWidth, newHeight, 1);
        width = newWidth;
        height = newHeight;
    }

    void setLimits(int leastWidth, int leastHeight, int mostWidth, int mostHeight) {
        AppSurface.requireSize(leastWidth, leastHeight, 0);
        AppSurface.requireSize(mostWidth, mostHeight, 0);
        if ((mostWidth > 0 && mostWidth < leastWidth) || (mostHeight > 0 && mostHeight < leastHeight)) {
            throw new IllegalArgumentException("The maximum size " + mostWidth + "x" + mostHeight
                    + " is below the minimum " + leastWidth + "x" + leastHeight + ". Use 0 for no limit.");
        }
        minWidth = leastWidth;
        minHeight = leastHeight;
        maxWidth = mostWidth;
        maxHeight = mostHeight;
    }

    /** Takes a floating window's size from a configure, where 0 leaves the choice to us. */
    void settle(int offeredWidth, int offeredHeight) {
        width = settle(width, offeredWidth, boundsWidth, minWidth, maxWidth);
        height = settle(height, offeredHeight, boundsHeight, minHeight, maxHeight);
    }

    void applyLimits() {
        width = settle(width, 0, 0, minWidth, maxWidth);
        height = settle(height, 0, 0, minHeight, maxHeight);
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
