package dev.waylark.toolkit;

/** Chooses the role for a window from what the compositor and the system offer. */
final class Shells {
    private final Toolkit toolkit;

    Shells(Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    WindowRole plainRole(Window window) {
        Globals globals = toolkit.globals;
        boolean kiosk = !globals.offers("xdg_wm_base") && globals.offers("zwp_fullscreen_shell_v1");
        return kiosk ? new KioskRole(window) : new XdgRole(window);
    }
}
