package dev.waylark.toolkit;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandInterface;
import dev.waylark.protocol.cursorshape.v1.WpCursorShapeManagerV1;
import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpPointerConstraintsV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGesturesV1;
import dev.waylark.protocol.pointerwarp.v1.WpPointerWarpV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceManagerV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerManagerV1;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import org.jspecify.annotations.Nullable;

/** The optional globals of input. Each is null if it is not offered, and then its classes are never loaded. */
final class InputGlobals {
    private final Globals all;

    InputGlobals(Globals all) {
        this.all = all;
    }

    static MissingGlobalException missing(WaylandInterface<?> type, String purpose, String question) {
        return new MissingGlobalException(
                type.name(),
                "Cannot " + purpose + ": the compositor does not offer " + type.name() + ". Ask " + question
                        + " first.");
    }

    @Nullable
    WlDataDeviceManager dataDevices() {
        return all.offers("wl_data_device_manager") ? all.get(WlDataDeviceManager.INTERFACE, 4) : null;
    }

    @Nullable
    ZwpPrimarySelectionDeviceManagerV1 primarySelections() {
        return all.offers("zwp_primary_selection_device_manager_v1")
                ? all.get(ZwpPrimarySelectionDeviceManagerV1.INTERFACE, 1)
                : null;
    }

    @Nullable
    ZwpRelativePointerManagerV1 relativePointers() {
        return all.offers("zwp_relative_pointer_manager_v1") ? all.get(ZwpRelativePointerManagerV1.INTERFACE, 1) : null;
    }

    @Nullable
    ZwpPointerConstraintsV1 constraints() {
        return all.offers("zwp_pointer_constraints_v1") ? all.get(ZwpPointerConstraintsV1.INTERFACE, 1) : null;
    }

    @Nullable
    ZwpPointerGesturesV1 gestures() {
        return all.offers("zwp_pointer_gestures_v1") ? all.get(ZwpPointerGesturesV1.INTERFACE, 3) : null;
    }

    @Nullable
    WpPointerWarpV1 warp() {
        return all.offers("wp_pointer_warp_v1") ? all.get(WpPointerWarpV1.INTERFACE, 1) : null;
    }

    @Nullable
    WpCursorShapeManagerV1 cursorShapes() {
        return all.offers("wp_cursor_shape_manager_v1") ? all.get(WpCursorShapeManagerV1.INTERFACE, 2) : null;
    }

    @Nullable
    ZwpInputTimestampsManagerV1 timestamps() {
        return all.offers("zwp_input_timestamps_manager_v1") ? all.get(ZwpInputTimestampsManagerV1.INTERFACE, 1) : null;
    }
}
