package dev.waylark.toolkit.internal.draw;

import dev.waylark.protocol.wayland.WlSurface;

/** A few rectangles within a buffer, and their bounds. Beyond a few, the bounds stand for them all. */
public final class Damage {
    private static final int MOST = 16;

    private final int[] rectangles = new int[MOST * 4];
    private final int width;
    private final int height;
    private int count;
    int left;
    int top;
    int right;
    int bottom;

    Damage(int width, int height) {
        this.width = width;
        this.height = height;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void clear() {
        count = 0;
    }

    void add(int x, int y, int w, int h) {
        int x0 = Math.clamp(x, 0, width);
        int y0 = Math.clamp(y, 0, height);
        int x1 = Math.clamp((long) x + w, 0, width);
        int y1 = Math.clamp((long) y + h, 0, height);
        if (x1 <= x0 || y1 <= y0) {
            return;
        }
        left = count == 0 ? x0 : Math.min(left, x0);
        top = count == 0 ? y0 : Math.min(top, y0);
        right = count == 0 ? x1 : Math.max(right, x1);
        bottom = count == 0 ? y1 : Math.max(bottom, y1);
        if (count < MOST) {
            rectangles[count * 4] = x0;
            rectangles[count * 4 + 1] = y0;
            rectangles[count * 4 + 2] = x1 - x0;
            rectangles[count * 4 + 3] = y1 - y0;
        }
        count = Math.min(count + 1, MOST + 1);
    }

    void add(Damage other) {
        if (!other.isEmpty()) {
            add(other.left, other.top, other.right - other.left, other.bottom - other.top);
        }
    }

    /** Marks a rectangle of the attached buffer, or all of it where the compositor is too old for that. */
    public static void send(WlSurface surface, int x, int y, int width, int height) {
        if (surface.version() >= WlSurface.DAMAGE_BUFFER_SINCE) {
            surface.damageBuffer(x, y, width, height);
        } else {
            surface.damage(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
        }
    }

    void send(WlSurface surface) {
        if (count > MOST) {
            send(surface, left, top, right - left, bottom - top);
            return;
        }
        for (int i = 0; i < count * 4; i += 4) {
            send(surface, rectangles[i], rectangles[i + 1], rectangles[i + 2], rectangles[i + 3]);
        }
    }
}
