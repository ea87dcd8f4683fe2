package dev.waylark.toolkit;

import dev.waylark.WaylandException;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A window on the fullscreen shell. That shell configures nothing, so the window takes its output's size, until the
 * program sets one of its own.
 */
final class KioskRole implements WindowRole {
    private static final int STATES = WindowMapping.bit(XdgToplevel.State.FULLSCREEN_VALUE)
            | WindowMapping.bit(XdgToplevel.State.ACTIVATED_VALUE);

    final ZwpFullscreenShellV1 shell;

    private final Window window;
    private @Nullable Output presentedOn;
    private boolean ownSize;

    KioskRole(Window window) {
        this.window = window;
        this.shell = window.toolkit.globals.get(ZwpFullscreenShellV1.INTERFACE, 1);
    }

    @Override
    public void map() {
        sendFullscreen();
    }

    @Override
    public void sendFullscreen() {
        if (window.isShown() && presentedOn != window.wishes.output) {
            clear();
        }
        presentedOn = window.wishes.output;
        present();
        ownSize = false;
        outputsChanged();
    }

    void setSize(int width, int height) {
        ownSize = true;
        window.mapping.configure(width, height, STATES);
    }

    @Override
    public void outputsChanged() {
        List<Output> outputs = window.toolkit.outputs();
        Output output = presentedOn != null && !presentedOn.removed ? presentedOn : null;
        if (output == null && !outputs.isEmpty()) {
            output = outputs.getFirst();
        }
        if (!ownSize) {
            window.mapping.configure(output == null ? 0 : output.width(), output == null ? 0 : output.height(), STATES);
        }
    }

    /** The shell has no object to destroy. The screen goes to the newest other window that is shown, or is cleared. */
    @Override
    public void destroy() {
        if (shell.isClosed() || window.toolkit.isClosed()) {
            return;
        }
        try {
            clear();
            for (AppSurface other : window.toolkit.surfaces()) {
                if (other != window && other instanceof Window shown && shown.mapping.role instanceof KioskRole kiosk) {
                    kiosk.present();
                }
            }
        } catch (WaylandException connectionGone) {
            // Closing does not throw, and the next call on the display reports the cause.
        }
    }

    private void present() {
        shell.presentSurface(
                window.wlSurface(), ZwpFullscreenShellV1.PresentMethod.DEFAULT, Outputs.proxyOf(presentedOn));
        // Weston switches surfaces only on a commit that brings a buffer.
        window.presenter.reappear();
    }

    /** Names each output, because Weston 10 crashes when both the surface and the output are null. */
    private void clear() {
        for (Output output : window.toolkit.outputs()) {
            if (presentedOn == null || presentedOn.removed || presentedOn == output) {
                shell.presentSurface(null, ZwpFullscreenShellV1.PresentMethod.DEFAULT, output.wlOutput());
            }
        }
    }
}
