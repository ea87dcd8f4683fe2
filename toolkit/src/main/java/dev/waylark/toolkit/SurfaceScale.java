package dev.waylark.toolkit;

import dev.waylark.protocol.fractionalscale.v1.WpFractionalScaleManagerV1;
import dev.waylark.protocol.fractionalscale.v1.WpFractionalScaleV1;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSurface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a surface's scale, from the best source on offer: the fractional scale, the preferred buffer scale, or the
 * outputs that it is on.
 */
final class SurfaceScale implements WlSurface.Listener {
    /** Scales are counted in 120ths. */
    static final int UNIT = 120;

    private static final int LARGEST = 32;

    /** Used for every scale where there is one: unlike a buffer scale, no buffer size can make it a protocol error. */
    final @Nullable WpViewport viewport;

    final List<Output> entered = new ArrayList<>();

    private final AppSurface surface;
    private final Outputs outputs;
    private final @Nullable WpFractionalScaleV1 fractional;
    private final boolean scalable;
    private int preferredFraction;
    private int preferredFactor;
    private int outputFactor = 1;
    private boolean everEntered;

    SurfaceScale(AppSurface surface, Toolkit toolkit, WlSurface wlSurface) {
        this.surface = surface;
        this.outputs = toolkit.outputs;
        Globals globals = toolkit.globals;
        viewport = globals.offers("wp_viewporter")
                ? globals.get(WpViewporter.INTERFACE, 1).getViewport(wlSurface)
                : null;
        fractional = viewport != null && globals.offers("wp_fractional_scale_manager_v1")
                ? globals.get(WpFractionalScaleManagerV1.INTERFACE, 1).getFractionalScale(wlSurface)
                : null;
        scalable = viewport != null || wlSurface.version() >= WlSurface.SET_BUFFER_SCALE_SINCE;
        wlSurface.setListener(this);
        if (fractional != null) {
            fractional.setListener(new WpFractionalScaleV1.Listener() {
                @Override
                public void preferredScale(int scale) {
                    preferredFraction = Math.clamp(scale, 0, LARGEST * UNIT);
                    surface.rescale();
                }
            });
        }
    }

    /** A logical length in pixels, with halves rounded away from zero as the compositor does. */
    static int toPixels(int length, int scale) {
        return Math.clamp(((long) length * scale + UNIT / 2) / UNIT, 1, Integer.MAX_VALUE);
    }

    int current() {
        if (preferredFraction > 0) {
            return preferredFraction;
        }
        // Until the first enter, the densest monitor is the guess that is sharp everywhere.
        List<Output> candidates = everEntered ? entered : outputs.snapshot();
        if (!candidates.isEmpty()) {
            outputFactor = 1;
            for (Output output : candidates) {
                outputFactor = Math.max(outputFactor, output.scale());
            }
        }
        return scalable ? Math.min(preferredFactor > 0 ? preferredFactor : outputFactor, LARGEST) * UNIT : UNIT;
    }

    /** An unplugged monitor sends no leave that could name it. */
    void forgetRemovedOutputs() {
        for (int i = entered.size() - 1; i >= 0; i--) {
            if (entered.get(i).removed) {
                entered.remove(i);
                surface.listeners.post(SurfaceListeners.OUTPUTS_CHANGED);
            }
        }
    }

    void close() {
        if (fractional != null) {
            fractional.close();
        }
        if (viewport != null) {
            viewport.close();
        }
    }

    @Override
    public void enter(@Nullable WlOutput wlOutput) {
        Output output = outputs.find(wlOutput);
        if (output != null && !entered.contains(output)) {
            everEntered = true;
            entered.add(output);
            surface.listeners.post(SurfaceListeners.OUTPUTS_CHANGED);
            surface.rescale();
        }
    }

    @Override
    public void leave(@Nullable WlOutput wlOutput) {
        if (entered.remove(outputs.find(wlOutput))) {
            surface.listeners.post(SurfaceListeners.OUTPUTS_CHANGED);
            surface.rescale();
        }
    }

    @Override
    public void preferredBufferScale(int factor) {
        preferredFactor = factor;
        surface.rescale();
    }
}
