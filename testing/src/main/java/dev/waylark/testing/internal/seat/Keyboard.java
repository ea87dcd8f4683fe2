package dev.waylark.testing.internal.seat;

import static java.util.Objects.requireNonNull;

import dev.waylark.server.ServerFd;
import dev.waylark.server.protocol.wayland.WlKeyboardResource;
import dev.waylark.server.protocol.wayland.WlKeyboardResource.KeyState;
import dev.waylark.server.protocol.wayland.WlKeyboardResource.KeymapFormat;
import dev.waylark.testing.internal.input.KeyboardState;
import dev.waylark.testing.internal.scene.Scene;
import dev.waylark.testing.internal.scene.Surface;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The keyboard, and the surface that has its focus. */
public final class Keyboard {
    private static final int REPEATS_A_SECOND = 25;
    private static final int REPEAT_DELAY_MILLIS = 600;

    private final Devices<WlKeyboardResource> devices = new Devices<>();
    private final Set<Integer> held = new LinkedHashSet<>();
    private final IntSupplier serials;
    private final String layout;
    private final Clipboard clipboard;
    private @Nullable KeyboardState state;
    private @Nullable Surface focus;

    Keyboard(IntSupplier serials, String layout, Clipboard clipboard) {
        this.serials = serials;
        this.layout = layout;
        this.clipboard = clipboard;
    }

    public void focus(@Nullable Surface next) {
        Surface before = focus;
        if (next == before) {
            return;
        }
        if (before != null) {
            devices.of(before).forEach(device -> device.leave(serials.getAsInt(), before.resource()));
        }
        focus = next;
        clipboard.focus(next);
        devices.of(next).forEach(this::enter);
    }

    public void key(int code, boolean pressed) {
        KeyboardState keys = state();
        if (pressed ? held.add(code) : held.remove(code)) {
            boolean modified = keys.update(code, pressed);
            int serial = serials.getAsInt();
            for (WlKeyboardResource device : devices.of(focus)) {
                device.key(serial, Scene.now(), code, pressed ? KeyState.PRESSED : KeyState.RELEASED);
                if (modified) {
                    sendModifiers(device);
                }
            }
        }
    }

    void add(WlKeyboardResource device) {
        devices.add(device);
        byte[] keymap = keymap();
        try (ServerFd file = ServerFd.ofBytes(keymap)) {
            device.keymap(keymap.length == 0 ? KeymapFormat.NO_KEYMAP : KeymapFormat.XKB_V1, file, keymap.length);
        }
        device.repeatInfo(REPEATS_A_SECOND, REPEAT_DELAY_MILLIS);
        if (Devices.owns(device, focus)) {
            enter(device);
        }
    }

    /** Without libxkbcommon a test can still do all but press a key, which says what to install. */
    private byte[] keymap() {
        try {
            return state().keymap();
        } catch (IllegalStateException notInstalled) {
            return new byte[0];
        }
    }

    private KeyboardState state() {
        if (state == null) {
            state = new KeyboardState(layout);
        }
        return state;
    }

    private void enter(WlKeyboardResource device) {
        device.enter(serials.getAsInt(), requireNonNull(focus).resource(), List.copyOf(held));
        sendModifiers(device);
    }

    private void sendModifiers(WlKeyboardResource device) {
        var now = state == null ? new KeyboardState.Modifiers(0, 0, 0, 0) : state.modifiers();
        device.modifiers(serials.getAsInt(), now.depressed(), now.latched(), now.locked(), now.group());
    }

    void close() {
        if (state != null) {
            state.close();
            state = null;
        }
    }
}
