package dev.waylark.toolkit.internal.draw;

import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSubcompositor;
import dev.waylark.protocol.wayland.WlSubsurface;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.Argb;
import dev.waylark.toolkit.internal.loop.Globals;
import org.jspecify.annotations.Nullable;

/**
 * One black pixel, stretched behind an EGL surface that is meant to be opaque. The program chooses the config, which
 * may have alpha; sway blends that in spite of the opaque region, and Mesa's software driver ignores
 * {@code EGL_EXT_present_opaque}. As a synchronised subsurface it changes with the driver's commits.
 */
final class Backdrop {

    private final WlSurface wlSurface;
    private final WlSubsurface subsurface;
    private final WpViewport viewport;
    private final ShmBuffer black;

    private Backdrop(Globals globals, WlSurface parent) {
        black = ShmBuffer.create(globals.shm(), 1, 1, WlShm.Format.XRGB8888);
        Argb.fill(black.pixels(), 0xff000000);
        wlSurface = globals.compositor().createSurface();
        subsurface = globals.get(WlSubcompositor.INTERFACE, 1).getSubsurface(wlSurface, parent);
        subsurface.placeBelow(parent);
        viewport = globals.get(WpViewporter.INTERFACE, 1).getViewport(wlSurface);
        try (WlRegion nothing = globals.compositor().createRegion()) {
            wlSurface.setInputRegion(nothing);
        }
    }

    static @Nullable Backdrop ifPossible(Globals globals, WlSurface parent) {
        return globals.offers("wp_viewporter") && globals.offers("wl_subcompositor")
                ? new Backdrop(globals, parent)
                : null;
    }

    void fit(Extent extent, boolean bare) {
        if (bare) {
            wlSurface.attach(null, 0, 0);
        } else {
            viewport.setDestination(extent.width(), extent.height());
            wlSurface.attach(black.wlBuffer(), 0, 0);
            wlSurface.damage(0, 0, extent.width(), extent.height());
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
