package dev.waylark.toolkit.internal.shell;

import dev.waylark.WaylandException;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.output.Outputs;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A window on the fullscreen shell. That shell configures nothing, so the window takes its output's size, until the
 * program sets one of its own.
 */
final class KioskShowing implements Showing {
    private static final int STATES =
            Toplevel.bit(XdgToplevel.State.FULLSCREEN_VALUE) | Toplevel.bit(XdgToplevel.State.ACTIVATED_VALUE);

    final ZwpFullscreenShellV1 shell;

    private final Toplevel window;
    private final Surfaces surfaces;
    private final Outputs outputs;
    private @Nullable Monitor presentedOn;
    private boolean ownSize;

    KioskShowing(Toplevel window, ZwpFullscreenShellV1 shell, Surfaces surfaces, Outputs outputs) {
        this.window = window;
        this.shell = shell;
        this.surfaces = surfaces;
        this.outputs = outputs;
    }

    @Override
    public void map() {
        sendFullscreen();
    }

    @Override
    public void sendFullscreen() {
        if (window.surface().isShown() && presentedOn != window.wantedMonitor()) {
            clear();
        }
        presentedOn = window.wantedMonitor();
        present();
        ownSize = false;
        fitOutput();
    }

    void setSize(int width, int height) {
        ownSize = true;
        window.configure(width, height, STATES);
    }

    void fitOutput() {
        List<Monitor> all = outputs.snapshot();
        Monitor monitor =
                presentedOn != null && !presentedOn.isRemoved() ? presentedOn : all.isEmpty() ? null : all.getFirst();
        if (!ownSize) {
            window.configure(
                    monitor == null ? 0 : monitor.state().width(),
                    monitor == null ? 0 : monitor.state().height(),
                    STATES);
        }
    }

    /** The shell has no object to destroy. The screen goes to the newest other window that is shown, or is cleared. */
    @Override
    public void destroy() {
        if (shell.isClosed() || surfaces.isClosing()) {
            return;
        }
        try {
            clear();
            for (Surface other : surfaces.snapshot()) {
                if (other.role() instanceof Toplevel shown && shown.showing() instanceof KioskShowing kiosk) {
                    kiosk.present();
                }
            }
        } catch (WaylandException connectionGone) {
            // Closing does not throw, and the next call on the display reports the cause.
        }
    }

    private void present() {
        shell.presentSurface(
                window.surface().wlSurface(), ZwpFullscreenShellV1.PresentMethod.DEFAULT, Monitor.proxyOf(presentedOn));
        // Weston switches surfaces only on a commit that brings a buffer.
        window.surface().presenter().reappear();
    }

    /** Names each output, because Weston 10 crashes when both the surface and the output are null. */
    private void clear() {
        for (Monitor output : outputs.snapshot()) {
            if (presentedOn == null || presentedOn.isRemoved() || presentedOn == output) {
                shell.presentSurface(null, ZwpFullscreenShellV1.PresentMethod.DEFAULT, output.wlOutput());
            }
        }
    }
}
