package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.surface.Role;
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

    /** The program's surface that gets the keys of this one. */
    @Nullable
    Surface ownerOf(@Nullable WlSurface wlSurface) {
        InputSink sink = sinks.get(wlSurface);
        return sink == null ? surfaces.find(wlSurface) : sink.owner();
    }

    boolean hasSinkFor(Surface owner) {
        for (InputSink sink : sinks.values()) {
            if (sink.owner().equals(owner)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Takes a press on a sink. The compositor leaves a menu open on a press on any surface of its client, and the program
     * does not hear of this one.
     *
     * @return whether the seat had a menu, which uses the press up
     */
    boolean dismissMenus(WlSeat seat) {
        boolean any = false;
        for (Surface surface : surfaces.snapshot().reversed()) {
            Role role = surface.role();
            if (role != null && role.grabs(seat)) {
                surface.dismiss();
                any = true;
            }
        }
        return any;
    }
}
