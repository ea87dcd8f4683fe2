package dev.waylark.toolkit;

import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import org.jspecify.annotations.Nullable;

/** The shell's side of a {@link Window}, from one showing to the next hiding. It reads what to send from the window. */
interface WindowRole {
    /** Sends the window's properties and asks for the first configure. */
    void map();

    default @Nullable XdgSurface xdgSurface() {
        return null;
    }

    default @Nullable XdgToplevel xdgToplevel() {
        return null;
    }

    default void sendTitle() {}

    default void sendAppId() {}

    /** Sends the size and its limits, after the program changed either. */
    default void sendGeometry() {}

    /** Follows the window's wish for fullscreen, and the output that it is for. */
    void sendFullscreen();

    default void outputsChanged() {}

    default boolean hasTitleBar() {
        return false;
    }

    /** Where the content starts within the window geometry, as x and y. */
    default int[] contentOrigin() {
        return new int[2];
    }

    void destroy();
}
