package dev.waylark.toolkit.internal.frame;

import java.util.Arrays;

/** Premultiplied ARGB pixels for one box of the frame, addressed as the box is. What falls outside it is dropped. */
final class Picture {
    Box box = new Box(0, 0, 0, 0);

    /** Row by row. It only grows, so that resizing a window makes little garbage. */
    int[] pixels = new int[0];

    /** A colour, as 0xRRGGBB, at a strength from 0 to 1. */
    static int tint(int rgb, double strength) {
        return fade(0xff000000 | rgb, strength);
    }

    static int fade(int argb, double strength) {
        return times(argb, (int) (strength * 255 + 0.5));
    }

    /** How much of a pixel a shape covers, given how far outside the shape its centre is. */
    static double coverage(double distance) {
        return distance >= 0.5 ? 0 : distance <= -0.5 ? 1 : 0.5 - distance;
    }

    /** How far a point is outside a rounded corner, given how far it is outside each of the two edges. */
    static double cornerDistance(double x, double y, double radius) {
        double dx = x + radius;
        double dy = y + radius;
        return dx > 0 && dy > 0 ? Math.sqrt(dx * dx + dy * dy) - radius : Math.max(x, y);
    }

    /** Moves to another box. The pixels are then whatever was left. */
    void reset(Box next) {
        box = next;
        int count = next.width() * next.height();
        if (pixels.length < count) {
            pixels = new int[count + count / 4];
        }
    }

    int indexOf(int x, int y) {
        return (y - box.top()) * box.width() + x - box.left();
    }

    void blend(int x, int y, int argb) {
        if (argb != 0 && x >= box.left() && x < box.right() && y >= box.top() && y < box.bottom()) {
            int index = indexOf(x, y);
            pixels[index] = over(argb, pixels[index]);
        }
    }

    /** Sets a part of a row, which must be inside the box. */
    void fill(int left, int right, int y, int argb) {
        if (left < right) {
            int start = indexOf(left, y);
            Arrays.fill(pixels, start, start + right - left, argb);
        }
    }

    static int over(int top, int under) {
        return top + times(under, 255 - (top >>> 24));
    }

    /** Multiplies all four channels by a number of 255ths, two at a time, and rounds. */
    private static int times(int argb, int amount) {
        int even = (argb & 0xff00ff) * amount + 0x800080;
        int odd = (argb >>> 8 & 0xff00ff) * amount + 0x800080;
        return ((even + (even >>> 8 & 0xff00ff)) >>> 8 & 0xff00ff) | ((odd + (odd >>> 8 & 0xff00ff)) & 0xff00ff00);
    }
}
