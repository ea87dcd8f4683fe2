package dev.waylark.toolkit.internal.frame;

/** The four rectangles around the content. The top one holds the bar, and with the bottom one the corners. */
enum Side {
    TOP,
    LEFT,
    RIGHT,
    BOTTOM;

    /** The part of the frame on this side, out to a distance from the window. It may be empty. */
    Box box(Layout layout, int distance) {
        if (layout.form == Form.FULLSCREEN) {
            return new Box(0, 0, 0, 0);
        }
        int out = layout.form == Form.MAXIMIZED ? 0 : distance;
        return switch (this) {
            case TOP -> new Box(-out, -Layout.BAR_HEIGHT - out, layout.width + out, 0);
            case LEFT -> new Box(-out, 0, 0, layout.height);
            case RIGHT -> new Box(layout.width, 0, layout.width + out, layout.height);
            case BOTTOM -> new Box(-out, layout.height, layout.width + out, layout.height + out);
        };
    }
}
