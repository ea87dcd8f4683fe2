package dev.waylark.toolkit.internal.draw;

import dev.waylark.internal.egl.NativeEglWindow;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.loop.Globals;
import org.jspecify.annotations.Nullable;

/** A {@code wl_egl_window}, with the backdrop that keeps its surface opaque. */
public final class EglDriver implements Driver {
    private final NativeEglWindow window;
    private final @Nullable Backdrop backdrop;

    public EglDriver(Globals globals, WlSurface surface, Extent extent, boolean transparent) {
        window = new NativeEglWindow(surface, extent.pixelWidth(), extent.pixelHeight());
        backdrop = transparent ? null : Backdrop.ifPossible(globals, surface);
    }

    public long address() {
        return window.address();
    }

    @Override
    public String api() {
        return "EGL";
    }

    @Override
    public String handle() {
        return "EglWindow";
    }

    @Override
    public void fit(Extent extent, boolean bare) {
        window.resize(extent.pixelWidth(), extent.pixelHeight());
        if (backdrop != null) {
            backdrop.fit(extent, bare);
        }
    }

    @Override
    public boolean release() {
        boolean first = window.destroy();
        if (first && backdrop != null) {
            backdrop.close();
        }
        return first;
    }
}
