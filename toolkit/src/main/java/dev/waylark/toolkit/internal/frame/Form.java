package dev.waylark.toolkit.internal.frame;

/** How much of a frame a window has. */
enum Form {
    /** Round at the top, with a shadow. */
    FLOATING,
    /** Square, with a line around it. */
    TILED,
    /** The bar alone. */
    MAXIMIZED,
    /** Nothing. */
    FULLSCREEN
}
