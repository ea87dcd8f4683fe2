package dev.waylark.toolkit.internal.shell;

/** The protocol's side of a {@link Toplevel}, from one showing to the next hiding. It reads what to send from there. */
interface Showing {
    /** Sends the window's properties and asks for the first configure. */
    void map();

    default void sendNames() {}

    /** Sends the size and its limits, after the program changed either. */
    default void sendGeometry() {}

    /** Follows the window's wish for fullscreen, and the output that it is for. */
    void sendFullscreen();

    void destroy();
}
