package dev.waylark.toolkit;

import dev.waylark.protocol.xdgshell.XdgToplevel;
import org.jspecify.annotations.Nullable;

/** Gives a {@link Window} a role for each showing, and settles its wishes with what the compositor grants. */
final class WindowMapping {
    private static final int TILED = bit(XdgToplevel.State.TILED_LEFT_VALUE)
            | bit(XdgToplevel.State.TILED_RIGHT_VALUE)
            | bit(XdgToplevel.State.TILED_TOP_VALUE)
            | bit(XdgToplevel.State.TILED_BOTTOM_VALUE);
    private static final int NOT_FLOATING =
            TILED | bit(XdgToplevel.State.MAXIMIZED_VALUE) | bit(XdgToplevel.State.FULLSCREEN_VALUE);

    @Nullable
    WindowRole role;

    @Nullable
    Window parent;

    /** A bit for each capability. A compositor that lists none has them all. */
    int capabilities = -1;

    private final Window window;
    private final WindowWishes wishes;
    private @Nullable WindowIcon icon;
    private int states;
    private boolean everMapped;

    /** Whether the wish to be maximised or restored has yet to be sent. */
    private boolean maximizeOwed;

    WindowMapping(Window window, WindowWishes wishes) {
        this.window = window;
        this.wishes = wishes;
    }

    static int bit(int value) {
        return value >= 0 && value < Integer.SIZE ? 1 << value : 0;
    }

    boolean hasState(int state) {
        return (states & bit(state)) != 0;
    }

    boolean supports(XdgToplevel.WmCapabilities capability) {
        return !(role instanceof KioskRole) && (capabilities & bit(capability.value())) != 0;
    }

    @Nullable
    XdgToplevel toplevel() {
        return role == null ? null : role.xdgToplevel();
    }

    void show() {
        if (role != null) {
            return;
        }
        map();
        window.presenter.appear();
        if (window.isShown()) {
            Activation.useLaunchToken(window);
            adoptDialogs();
        }
    }

    /** Takes a configure, in which a length of 0 is left to us. */
    void configure(int offeredWidth, int offeredHeight, int newStates) {
        int changed = states ^ newStates;
        states = newStates;
        if (changed != 0) {
            window.listeners.post(SurfaceListeners.STATE_CHANGED);
        }
        // What the user chose is what the window comes back with after hiding.
        if ((changed & bit(XdgToplevel.State.MAXIMIZED_VALUE)) != 0 && !maximizeOwed) {
            wishes.maximized = window.isMaximized();
        }
        if ((changed & bit(XdgToplevel.State.FULLSCREEN_VALUE)) != 0) {
            wishes.fullscreen = window.isFullscreen();
            sendMaximizedIfOwed();
        }
        if ((states & NOT_FLOATING) == 0) {
            wishes.settle(offeredWidth, offeredHeight);
            window.configure(wishes.width, wishes.height);
        } else {
            window.configure(
                    offeredWidth > 0 ? offeredWidth : wishes.width, offeredHeight > 0 ? offeredHeight : wishes.height);
        }
    }

    /** Sends the parent and the icon, which belong to the {@code xdg_toplevel}. */
    void sendRelations() {
        sendParent();
        XdgToplevel toplevel = toplevel();
        if (toplevel != null && icon != null) {
            icon.setOn(toplevel);
        }
    }

    void setMaximized(boolean maximized) {
        wishes.maximized = maximized;
        maximizeOwed = role != null;
        sendMaximizedIfOwed();
    }

    void setFullscreen(boolean fullscreen, @Nullable Output output) {
        window.requireOpen("change");
        wishes.fullscreen = fullscreen;
        wishes.output = output;
        if (role != null) {
            role.sendFullscreen();
            maximizeOwed |= !fullscreen && wishes.maximized;
            sendMaximizedIfOwed();
            window.listeners.flush();
        }
    }

    boolean setIcon(WindowIcon next) {
        WindowIcon old = icon;
        icon = next;
        XdgToplevel toplevel = toplevel();
        if (toplevel != null) {
            next.setOn(toplevel);
            window.presenter.oweCommit();
        }
        if (old != null) {
            old.close();
        }
        return true;
    }

    void applyGeometry() {
        wishes.applyLimits();
        if ((states & NOT_FLOATING) == 0) {
            window.resize(wishes.width, wishes.height);
        }
        if (role != null) {
            role.sendGeometry();
            window.presenter.oweCommit();
        }
        window.listeners.flush();
    }

    void destroyRole() {
        WindowRole old = role;
        role = null;
        states = 0;
        maximizeOwed = false;
        if (old != null) {
            old.destroy();
        }
        if (icon != null && window.isClosed()) {
            icon.close();
        }
    }

    private void map() {
        if (everMapped) {
            // A surface that still has a buffer cannot be given a role.
            window.wlSurface().attach(null, 0, 0);
            window.wlSurface().commit();
        }
        everMapped = true;
        role = window.toolkit.shells.plainRole(window);
        role.map();
        window.awaitConfigure();
        window.listeners.flush();
    }

    /**
     * When one of fullscreen and maximised is unset while the other holds, Weston 10 demands a size of 0 and ends the
     * connection for any other. So this waits for the end of fullscreen, and is then said again.
     */
    private void sendMaximizedIfOwed() {
        XdgToplevel toplevel = toplevel();
        if (maximizeOwed && toplevel != null && !wishes.fullscreen) {
            maximizeOwed = false;
            if (wishes.maximized) {
                toplevel.setMaximized();
            } else {
                toplevel.unsetMaximized();
            }
        }
    }

    private void sendParent() {
        XdgToplevel toplevel = toplevel();
        if (toplevel != null && parent != null && parent.isShown()) {
            toplevel.setParent(parent.mapping.toplevel());
        }
    }

    /** The compositor forgets a parent that leaves the screen, and takes none that is not on it. */
    private void adoptDialogs() {
        for (AppSurface surface : window.toolkit.surfaces()) {
            if (surface instanceof Window dialog && window.equals(dialog.mapping.parent)) {
                dialog.mapping.sendParent();
            }
        }
    }
}
