package dev.waylark.toolkit.internal.frame;

import dev.waylark.toolkit.Cursor;

/** What is under a point of the frame. */
enum Part {
    NOTHING(0),
    BAR(0),
    MINIMIZE(0),
    MAXIMIZE(0),
    CLOSE(0),
    TOP(1),
    BOTTOM(2),
    LEFT(4),
    TOP_LEFT(5),
    BOTTOM_LEFT(6),
    RIGHT(8),
    TOP_RIGHT(9),
    BOTTOM_RIGHT(10);

    private static final Part[] ALL = values();

    /** A bit for each edge that dragging this part moves, as in {@code xdg_toplevel.resize_edge}. */
    final int edges;

    Part(int edges) {
        this.edges = edges;
    }

    static Part ofEdges(int edges) {
        for (Part part : ALL) {
            if (part.edges == edges) {
                return part;
            }
        }
        return NOTHING;
    }

    Cursor cursor() {
        return switch (this) {
            case TOP -> Cursor.N_RESIZE;
            case BOTTOM -> Cursor.S_RESIZE;
            case LEFT -> Cursor.W_RESIZE;
            case RIGHT -> Cursor.E_RESIZE;
            case TOP_LEFT -> Cursor.NW_RESIZE;
            case TOP_RIGHT -> Cursor.NE_RESIZE;
            case BOTTOM_LEFT -> Cursor.SW_RESIZE;
            case BOTTOM_RIGHT -> Cursor.SE_RESIZE;
            default -> Cursor.DEFAULT;
        };
    }

    boolean isButton() {
        return this == MINIMIZE || this == MAXIMIZE || this == CLOSE;
    }
}
