package dev.waylark.toolkit.internal.cursor;

import java.util.List;

/** Draws the commonest cursors, black with a white edge, for a machine that has no theme. */
final class PlainCursors {
    /** Outlines are corners in a square of this size. */
    private static final double GRID = 24;

    private static final double[] ARROW = {3, 2, 3, 18, 7, 14.5, 10, 21, 12.5, 20, 9.6, 13.6, 15, 13.6};
    private static final double[] BEAM = {
        8, 3, 16, 3, 16, 5, 13, 5, 13, 19, 16, 19, 16, 21, 8, 21, 8, 19, 11, 19, 11, 5, 8, 5
    };
    private static final double[] BOTH_WAYS = {2, 12, 8, 7, 8, 11, 16, 11, 16, 7, 22, 12, 16, 17, 16, 13, 8, 13, 8, 17};
    private static final double[] HOURGLASS = {6, 3, 18, 3, 18, 6, 13, 12, 18, 18, 18, 21, 6, 21, 6, 18, 11, 12, 6, 6};

    private PlainCursors() {}

    /** One frame, or none for a name that has no picture here. */
    static List<CursorImage> draw(String name, int size) {
        return switch (name) {
            case "default", "left_ptr" -> draw(ARROW, 0, ARROW[0], ARROW[1], size);
            case "text" -> centred(BEAM, 0, size);
            case "vertical-text" -> centred(BEAM, 90, size);
            case "wait" -> centred(HOURGLASS, 0, size);
            case "e-resize", "w-resize", "ew-resize", "col-resize" -> centred(BOTH_WAYS, 0, size);
            case "n-resize", "s-resize", "ns-resize", "row-resize" -> centred(BOTH_WAYS, 90, size);
            case "nw-resize", "se-resize", "nwse-resize" -> centred(BOTH_WAYS, 45, size);
            case "ne-resize", "sw-resize", "nesw-resize" -> centred(BOTH_WAYS, -45, size);
            default -> List.of();
        };
    }

    private static List<CursorImage> centred(double[] outline, double degrees, int size) {
        return draw(outline, Math.toRadians(degrees), GRID / 2, GRID / 2, size);
    }

    private static List<CursorImage> draw(double[] outline, double angle, double hotX, double hotY, int size) {
        double scale = size / GRID;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        int[] pixels = new int[size * size];
        for (int i = 0; i < pixels.length; i++) {
            int row = i / size;
            double x = (i % size + 0.5) / scale - GRID / 2;
            double y = (row + 0.5) / scale - GRID / 2;
            double outside = scale * distance(outline, GRID / 2 + x * cos + y * sin, GRID / 2 - x * sin + y * cos);
            double alpha = Math.clamp(scale + 0.5 - outside, 0, 1);
            int white = (int) (255 * alpha * Math.clamp(outside + 0.5, 0, 1));
            pixels[i] = (int) (255 * alpha) << 24 | white * 0x010101;
        }
        return List.of(new CursorImage(size, size, (int) (hotX * scale), (int) (hotY * scale), 0, pixels));
    }

    /** From a point to an outline; negative inside it. */
    private static double distance(double[] outline, double x, double y) {
        double least = Double.MAX_VALUE;
        boolean inside = false;
        for (int i = 0; i < outline.length; i += 2) {
            double px = x - outline[i];
            double py = y - outline[i + 1];
            double dx = outline[(i + 2) % outline.length] - outline[i];
            double dy = outline[(i + 3) % outline.length] - outline[i + 1];
            double along = Math.clamp((px * dx + py * dy) / (dx * dx + dy * dy), 0, 1);
            least = Math.min(least, Math.hypot(px - along * dx, py - along * dy));
            inside ^= (py < 0) != (py < dy) && px < dx * py / dy;
        }
        return inside ? -least : least;
    }
}
