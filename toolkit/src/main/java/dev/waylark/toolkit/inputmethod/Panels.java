package dev.waylark.toolkit.inputmethod;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.inputmethod.v1.ZwpInputMethodV1;
import dev.waylark.protocol.inputmethod.v1.ZwpInputPanelSurfaceV1;
import dev.waylark.protocol.inputmethod.v1.ZwpInputPanelV1;
import dev.waylark.protocol.inputmethod.v2.ZwpInputMethodV2;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input method's panels, and the globals that they need. Those are bound once, because some have no destructor. */
final class Panels {
    private final WaylandProxy method;
    private final List<InputPanel> open = new ArrayList<>();
    private @Nullable WlCompositor compositor;
    private @Nullable WlShm shm;
    private @Nullable ZwpInputPanelV1 roles;

    Panels(WaylandProxy method) {
        this.method = method;
    }

    boolean supportsKeyboard() {
        return method instanceof ZwpInputMethodV1
                && !method.display().globals(ZwpInputPanelV1.INTERFACE).isEmpty();
    }

    /** Makes a keyboard on an output, or else a popup. */
    InputPanel create(@Nullable WlOutput output) {
        Extensions.requireOpen(method, "input method");
        if (output != null && !supportsKeyboard()) {
            throw new UnsupportedOperationException("Only zwp_input_panel_v1 has keyboard panels. Use a LayerSurface.");
        }
        if (output != null) {
            Extensions.requireUsable(output, method.display());
        }
        if (roles == null && method instanceof ZwpInputMethodV1) {
            roles = method.queue().bind(ZwpInputPanelV1.INTERFACE, 1);
        }
        if (compositor == null) {
            compositor = method.queue().bind(WlCompositor.INTERFACE, 4);
        }
        WlSurface surface = compositor.createSurface();
        InputPanel panel = new InputPanel(this, surface, giveRole(surface, output));
        open.add(panel);
        surface.onClose(() -> open.remove(panel));
        return panel;
    }

    WlShm shm() {
        if (shm == null) {
            shm = method.queue().bind(WlShm.INTERFACE, 2);
        }
        return shm;
    }

    void close() {
        List.copyOf(open).forEach(InputPanel::close);
        for (WaylandProxy global : new @Nullable WaylandProxy[] {roles, compositor, shm}) {
            if (global != null) {
                global.close();
            }
        }
    }

    private WaylandProxy giveRole(WlSurface surface, @Nullable WlOutput output) {
        if (method instanceof ZwpInputMethodV2 v2) {
            return v2.getInputPopupSurface(surface);
        }
        ZwpInputPanelSurfaceV1 role = requireNonNull(roles).getInputPanelSurface(surface);
        if (output == null) {
            role.setOverlayPanel();
        } else {
            role.setToplevel(output, ZwpInputPanelSurfaceV1.Position.CENTER_BOTTOM_VALUE);
        }
        return role;
    }
}
