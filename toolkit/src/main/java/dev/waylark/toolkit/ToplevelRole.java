package dev.waylark.toolkit;

import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;

/** A window with an {@code xdg_toplevel}. */
abstract class ToplevelRole implements WindowRole {
    final Window window;

    ToplevelRole(Window window) {
        this.window = window;
    }

    @Override
    public abstract XdgSurface xdgSurface();

    @Override
    public abstract XdgToplevel xdgToplevel();

    @Override
    public final void sendFullscreen() {
        if (window.wishes.fullscreen) {
            xdgToplevel().setFullscreen(Outputs.proxyOf(window.wishes.output));
        } else {
            xdgToplevel().unsetFullscreen();
        }
    }

    /** What must precede the first commit. */
    final void sendProperties() {
        sendTitle();
        sendAppId();
        if (window.wishes.maximized) {
            xdgToplevel().setMaximized();
        }
        if (window.wishes.fullscreen) {
            sendFullscreen();
        }
        window.mapping.sendRelations();
    }
}
