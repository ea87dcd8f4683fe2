package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import org.jspecify.annotations.Nullable;

/**
 * Finds out that the compositor has refused fullscreen. Its only word for that is a configure without the state, which
 * looks like one that was already on its way. So such a configure counts once the compositor has had time for a better
 * one. A grant that comes later still is obeyed like any other.
 */
final class FullscreenAnswer implements WlCallback.Listener {
    /** Compositors configure when they are next idle, which is after they have answered the first. */
    private static final int ROUND_TRIPS = 2;

    private final Toplevel window;
    private @Nullable WlCallback sync;
    private int tripsLeft;
    private boolean passedOver;

    FullscreenAnswer(Toplevel window) {
        this.window = window;
    }

    /** The request has just been sent. */
    void expect() {
        close();
        passedOver = false;
        tripsLeft = ROUND_TRIPS;
        startTrip();
    }

    /** Takes any configure but the first, since sway grants nothing before the window is mapped. */
    void configured(boolean fullscreen) {
        passedOver = !fullscreen;
    }

    boolean isRefusal() {
        return window.wantsFullscreen()
                && !window.isFullscreen()
                && sync == null
                && (passedOver || !window.supports(XdgToplevel.WmCapabilities.FULLSCREEN));
    }

    void close() {
        if (sync != null) {
            sync.close();
            sync = null;
        }
    }

    @Override
    public void done(int data) {
        sync = null;
        if (--tripsLeft > 0) {
            startTrip();
        } else if (window.showing() instanceof XdgShowing xdg) {
            xdg.followFullscreen();
        }
    }

    private void startTrip() {
        sync = window.surface().wlSurface().display().wlDisplay().sync();
        sync.setListener(this);
    }
}
