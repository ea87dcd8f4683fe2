package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Finds who gets the input of a {@code wl_surface}: the program, a sink or nobody. */
public final class Sinks {
    private final Surfaces surfaces;
    private final IdentityHashMap<WlSurface, InputSink> sinks = new IdentityHashMap<>();

    public Sinks(Surfaces surfaces) {
        this.surfaces = surfaces;
    }

    /** Routes a surface's input until that closes. The sink then hears nothing more, not even of a leave. */
    public void add(WlSurface wlSurface, InputSink sink) {
        sinks.put(wlSurface, sink);
        wlSurface.onClose(new Runnable() {
            @Override
            public void run() {
                sinks.remove(wlSurface);
            }
        });
    }

    @Nullable
    InputSink sinkOf(@Nullable WlSurface wlSurface) {
        return sinks.get(wlSurface);
    }

    /** Null unless the surface is one of the program's. */
    @Nullable
    Surface surfaceOf(@Nullable WlSurface wlSurface) {
        return surfaces.find(wlSurface);
    }

    /** Takes a keyboard's enter, and gives the surface that gets its keys. */
    @Nullable
    Surface enterKeyboard(@Nullable WlSurface wlSurface) {
        InputSink sink = sinks.get(wlSurface);
        if (sink == null) {
            return surfaces.find(wlSurface);
        }
        sink.keyboardEntered();
        return sink.owner();
    }
}
