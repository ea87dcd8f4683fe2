package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpPointerConstraintsV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGesturesV1;
import dev.waylark.protocol.pointerwarp.v1.WpPointerWarpV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerManagerV1;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.toolkit.internal.loop.Globals;
import org.jspecify.annotations.Nullable;

/** The optional globals of input. Each is null if it is not offered, and then its classes are never loaded. */
public final class InputGlobals {
    private final Globals all;

    InputGlobals(Globals all) {
        this.all = all;
    }

    WlRegion createRegion() {
        return all.compositor().createRegion();
    }

    public @Nullable ZwpRelativePointerManagerV1 relativePointers() {
        return all.offers("zwp_relative_pointer_manager_v1") ? all.get(ZwpRelativePointerManagerV1.INTERFACE, 1) : null;
    }

    public @Nullable ZwpPointerConstraintsV1 constraints() {
        return all.offers("zwp_pointer_constraints_v1") ? all.get(ZwpPointerConstraintsV1.INTERFACE, 1) : null;
    }

    public @Nullable ZwpPointerGesturesV1 gestures() {
        return all.offers("zwp_pointer_gestures_v1") ? all.get(ZwpPointerGesturesV1.INTERFACE, 3) : null;
    }

    @Nullable
    WpPointerWarpV1 warp() {
        return all.offers("wp_pointer_warp_v1") ? all.get(WpPointerWarpV1.INTERFACE, 1) : null;
    }

    public @Nullable ZwpInputTimestampsManagerV1 timestamps() {
        return all.offers("zwp_input_timestamps_manager_v1") ? all.get(ZwpInputTimestampsManagerV1.INTERFACE, 1) : null;
    }
}
