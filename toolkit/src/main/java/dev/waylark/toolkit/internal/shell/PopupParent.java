package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.toolkit.internal.surface.Role;
import org.jspecify.annotations.Nullable;

/** A role that popups can hang from. */
interface PopupParent extends Role {
    /** What a popup names as its parent; null for a role outside xdg-shell, which must then {@link #adopt} it. */
    @Nullable
    XdgSurface xdgSurface();

    default void adopt(XdgPopup popup) {}

    default boolean allowsPopups() {
        return true;
    }

    /** How far below the top of the window geometry the content starts. */
    default int barHeight() {
        return 0;
    }
}
