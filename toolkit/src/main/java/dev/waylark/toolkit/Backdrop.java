package dev.waylark.toolkit;

import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSubcompositor;
import dev.waylark.protocol.wayland.WlSubsurface;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One black pixel, stretched behind an EGL surface that is meant to be opaque. The program chooses the config, which
 * may have alpha; sway blends that in spite of the opaque region, and Mesa's software driver ignores
 * {@code EGL_EXT_present_opaque}. As a synchronised subsurface it changes with the driver's commits.
 */
final class Backdrop {
    private final AppSurface parent;
    private final WlSurface wlSurface;
    private final WlSubsurface subsurface;
    private final WpViewport viewport;
    private final ShmBuffer black;

    private Backdrop(AppSurface parent) {
        Toolkit toolkit = parent.toolkit;
        this.parent = parent;
        black = ShmBuffer.create(toolkit.wlShm(), 1, 1, WlShm.Format.XRGB8888);
        Argb.fill(black.pixels(), 0xff000000);
        wlSurface = toolkit.wlCompositor().createSurface();
        subsurface = toolkit.globals.get(WlSubcompositor.INTERFACE, 1).getSubsurface(wlSurface, parent.wlSurface());
        subsurface.placeBelow(parent.wlSurface());
        viewport = toolkit.globals.get(WpViewporter.INTERFACE, 1).getViewport(wlSurface);
        try (WlRegion nothing = toolkit.wlCompositor().createRegion()) {
            wlSurface.setInputRegion(nothing);
        }
    }

    /** Null if the surface needs none, or the compositor cannot show one. */
    static @Nullable Backdrop behind(AppSurface surface) {
        boolean possible = surface.scaling.viewport != null && surface.toolkit.globals.offers("wl_subcompositor");
        return possible && !surface.isTransparent() ? new Backdrop(surface) : null;
    }

    void fit() {
        // The compositor puts black behind a fullscreen window, and a second surface could prevent direct scan-out.
        if (parent instanceof Window window && window.isFullscreen()) {
            wlSurface.attach(null, 0, 0);
        } else {
            viewport.setDestination(parent.width(), parent.height());
            wlSurface.attach(black.wlBuffer(), 0, 0);
            wlSurface.damage(0, 0, parent.width(), parent.height());
        }
        wlSurface.commit();
    }

    void close() {
        viewport.close();
        subsurface.close();
        wlSurface.close();
        black.close();
    }
}
