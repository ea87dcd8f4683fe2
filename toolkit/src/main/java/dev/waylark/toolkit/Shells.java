package dev.waylark.toolkit;

import dev.waylark.internal.decor.DecorContext;
import org.jspecify.annotations.Nullable;

/** Chooses the role for a window from what the compositor and the system offer. */
final class Shells implements Runnable {
    private final Toolkit toolkit;
    private @Nullable DecorContext decor;
    private boolean triedDecor;

    Shells(Toolkit toolkit) {
        this.toolkit = toolkit;
    }

    /** Whether only libdecor could give a window a title bar. */
    boolean lacksServerDecorations() {
        return !toolkit.globals.offers(XdgRole.DECORATION_MANAGER);
    }

    WindowRole plainRole(Window window) {
        Globals globals = toolkit.globals;
        boolean kiosk = !globals.offers("xdg_wm_base") && globals.offers("zwp_fullscreen_shell_v1");
        return kiosk ? new KioskRole(window) : new XdgRole(window);
    }

    /** Starts libdecor if that is possible and has not been tried. It delivers events. */
    boolean prepareDecor() {
        if (!triedDecor) {
            triedDecor = true;
            // libdecor crashes without these globals, and dispatches on a queue that a borrowed display does not own.
            boolean possible = toolkit.globals.offers("xdg_wm_base")
                    && toolkit.globals.offers("wl_subcompositor")
                    && toolkit.globals.offers("wl_shm")
                    && !toolkit.display().isBorrowed()
                    && !"false".equals(System.getProperty("waylark.libdecor"));
            decor = possible ? DecorContext.open(toolkit.display()) : null;
        }
        if (decor != null) {
            decor.greet(this);
        }
        return decor != null;
    }

    @Nullable
    WindowRole decorRole(Window window) {
        return decor == null ? null : DecorRole.create(window, decor);
    }

    /** A roundtrip, for libdecor's greeting. */
    @Override
    public void run() {
        toolkit.roundtrip();
    }

    void close() {
        if (decor != null) {
            decor.close();
        }
    }
}
