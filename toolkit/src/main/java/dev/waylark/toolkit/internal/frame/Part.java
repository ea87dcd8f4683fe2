package dev.waylark.toolkit.internal.frame;

import dev.waylark.toolkit.Cursor;

/** What is under a point of the frame. */
enum Part {
    NOTHING(0, Cursor.DEFAULT),
    BAR(0, Cursor.DEFAULT),
    MINIMIZE(0, Cursor.DEFAULT),
    MAXIMIZE(0, Cursor.DEFAULT),
    CLOSE(0, Cursor.DEFAULT),
    TOP(1, Cursor.N_RESIZE),
    BOTTOM(2, Cursor.S_RESIZE),
    LEFT(4, Cursor.W_RESIZE),
    TOP_LEFT(5, Cursor.NW_RESIZE),
    BOTTOM_LEFT(6, Cursor.SW_RESIZE),
    RIGHT(8, Cursor.E_RESIZE),
    TOP_RIGHT(9, Cursor.NE_RESIZE),
    BOTTOM_RIGHT(10, Cursor.SE_RESIZE);

    private static final Part[] ALL = values();

    /** A bit for each edge that dragging this part moves, as in {@code xdg_toplevel.resize_edge}. */
    final int edges;

    @SuppressWarnings("ImmutableEnumChecker") // The named cursors never change.
    final Cursor cursor;

    Part(int edges, Cursor cursor) {
        this.edges = edges;
        this.cursor = cursor;
    }

    static Part ofEdges(int edges) {
        for (Part part : ALL) {
            if (part.edges == edges) {
                return part;
            }
        }
        return NOTHING;
    }

    boolean isButton() {
        return this == MINIMIZE || this == MAXIMIZE || this == CLOSE;
    }
}
