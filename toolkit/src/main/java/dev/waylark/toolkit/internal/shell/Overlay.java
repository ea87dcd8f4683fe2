package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.alphamodifier.v1.WpAlphaModifierSurfaceV1;
import dev.waylark.protocol.alphamodifier.v1.WpAlphaModifierV1;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import org.jspecify.annotations.Nullable;

/** How a window lets light and clicks through. Both belong to its {@code wl_surface}, and so outlast a hiding. */
public final class Overlay {
    private final Surface surface;
    private final Globals globals;
    private @Nullable WpAlphaModifierSurfaceV1 alpha;

    Overlay(Surface surface, Globals globals) {
        this.surface = surface;
        this.globals = globals;
    }

    /** False if the compositor cannot. */
    public boolean setOpacity(double opacity) {
        if (alpha == null) {
            if (!globals.offers("wp_alpha_modifier_v1")) {
                return false;
            }
            alpha = globals.get(WpAlphaModifierV1.INTERFACE, 1).getSurface(surface.wlSurface());
        }
        alpha.setMultiplier((int) Math.round(opacity * 0xffff_ffffL));
        surface.presenter().setFaded(opacity < 1);
        // Compositors draw nothing behind what is called opaque, and not all repaint for a new multiplier alone.
        try (WlRegion opaque = globals.compositor().createRegion()) {
            if (opacity == 1 && !surface.presenter().isTransparent()) {
                opaque.add(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
            }
            surface.wlSurface().setOpaqueRegion(opaque);
        }
        surface.wlSurface().damage(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
        surface.presenter().oweCommit();
        return true;
    }

    public void setClickThrough(boolean through) {
        try (WlRegion nowhere = through ? globals.compositor().createRegion() : null) {
            surface.wlSurface().setInputRegion(nowhere);
        }
        surface.presenter().oweCommit();
    }

    /** This must come before the surface's end. */
    void close() {
        if (alpha != null) {
            alpha.close();
        }
    }
}
