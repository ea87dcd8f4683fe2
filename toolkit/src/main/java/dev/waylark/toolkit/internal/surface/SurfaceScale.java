package dev.waylark.toolkit.internal.surface;

import dev.waylark.protocol.fractionalscale.v1.WpFractionalScaleManagerV1;
import dev.waylark.protocol.fractionalscale.v1.WpFractionalScaleV1;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.output.Outputs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a surface's scale, from the best source on offer: the fractional scale, the preferred buffer scale, or the
 * outputs that it is on.
 */
final class SurfaceScale implements WlSurface.Listener {
    private static final int UNIT = Extent.UNIT;

    private static final int LARGEST = 32;

    /** Used for every scale where there is one: unlike a buffer scale, no buffer size can make it a protocol error. */
    final @Nullable WpViewport viewport;

    final List<Monitor> entered = new ArrayList<>();

    private final Surface surface;
    private final Outputs outputs;
    private final @Nullable WpFractionalScaleV1 fractional;
    private final boolean scalable;
    private int preferredFraction;
    private int preferredFactor;
    private int outputFactor = 1;
    private boolean everEntered;

    SurfaceScale(Surface surface, WlSurface wlSurface, Globals globals, Outputs outputs) {
        this.surface = surface;
        this.outputs = outputs;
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

    int current() {
        Surface whole = surface.whole();
        if (whole != null) {
            return whole.extent().scale();
        }
        if (preferredFraction > 0) {
            return preferredFraction;
        }
        // Until the first enter, the densest monitor is the guess that is sharp everywhere.
        List<Monitor> candidates = everEntered ? entered : outputs.snapshot();
        if (!candidates.isEmpty()) {
            outputFactor = 1;
            for (Monitor output : candidates) {
                outputFactor = Math.max(outputFactor, output.state().scale());
            }
        }
        return scalable ? Math.min(preferredFactor > 0 ? preferredFactor : outputFactor, LARGEST) * UNIT : UNIT;
    }

    /** An unplugged monitor sends no leave that could name it. */
    void forgetRemovedOutputs() {
        for (int i = entered.size() - 1; i >= 0; i--) {
            if (entered.get(i).isRemoved()) {
                entered.remove(i);
                surface.post(SurfaceSignal.OUTPUTS_CHANGED);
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
        Monitor output = outputs.find(wlOutput);
        if (output != null && !entered.contains(output)) {
            everEntered = true;
            entered.add(output);
            surface.post(SurfaceSignal.OUTPUTS_CHANGED);
            surface.rescale();
        }
    }

    @Override
    public void leave(@Nullable WlOutput wlOutput) {
        if (entered.remove(outputs.find(wlOutput))) {
            surface.post(SurfaceSignal.OUTPUTS_CHANGED);
            surface.rescale();
        }
    }

    @Override
    public void preferredBufferScale(int factor) {
        preferredFactor = factor;
        surface.rescale();
    }
}
