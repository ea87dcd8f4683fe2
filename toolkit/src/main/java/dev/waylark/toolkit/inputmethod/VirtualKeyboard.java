package dev.waylark.toolkit.inputmethod;

import dev.waylark.Fd;
import dev.waylark.WaylandException;
import dev.waylark.protocol.virtualkeyboard.v1.ZwpVirtualKeyboardManagerV1;
import dev.waylark.protocol.virtualkeyboard.v1.ZwpVirtualKeyboardV1;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.internal.input.CodeSet;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Passes keys on to the program, which input-method v2 leaves to the virtual keyboard protocol. */
final class VirtualKeyboard {
    /** Null until there is a keymap, without which a key would be a protocol error. */
    @Nullable
    ZwpVirtualKeyboardV1 proxy;

    private final WlSeat seat;
    private final CodeSet held = new CodeSet();
    private byte[] keymap = {};
    private int time;
    private int locked;
    private int group;

    VirtualKeyboard(WlSeat seat) {
        this.seat = seat;
    }

    boolean isOffered() {
        return !seat.display().globals(ZwpVirtualKeyboardManagerV1.INTERFACE).isEmpty();
    }

    void keymap(WlKeyboard.KeymapFormat format, Fd fd, int size) {
        byte[] text = format.equals(WlKeyboard.KeymapFormat.XKB_V1) ? read(fd, size) : new byte[0];
        // When ours is the seat's latest keyboard, the grab echoes its keymap, and to send that again would loop.
        if (text.length == 0 || Arrays.equals(text, keymap) || !isOffered()) {
            return;
        }
        if (proxy == null) {
            try (ZwpVirtualKeyboardManagerV1 manager = seat.queue().bind(ZwpVirtualKeyboardManagerV1.INTERFACE, 1)) {
                proxy = manager.createVirtualKeyboard(seat);
            }
        }
        keymap = text;
        proxy.keymap(format.value(), fd, size);
    }

    void key(int keyTime, int key, boolean pressed) {
        time = keyTime;
        if (pressed) {
            held.add(key);
        } else {
            held.remove(key);
        }
        if (proxy != null && !proxy.isClosed()) {
            proxy.key(time, key, pressed ? WlKeyboard.KeyState.PRESSED_VALUE : WlKeyboard.KeyState.RELEASED_VALUE);
        }
    }

    void modifiers(int depressed, int latched, int newLocked, int newGroup) {
        locked = newLocked;
        group = newGroup;
        if (proxy != null && !proxy.isClosed()) {
            proxy.modifiers(depressed, latched, locked, group);
        }
    }

    void releaseAll() {
        try {
            while (!held.isEmpty()) {
                key(time, held.last(), false);
            }
            modifiers(0, 0, locked, group);
        } catch (WaylandException connectionGone) {
            // This is part of closing, and the next call on the display reports the cause.
        }
    }

    void close() {
        if (proxy != null) {
            proxy.close();
        }
    }

    private static byte[] read(Fd fd, int size) {
        try (Arena arena = Arena.ofConfined()) {
            return fd.map(size, arena).toArray(ValueLayout.JAVA_BYTE);
        } catch (IllegalArgumentException | WaylandException unusable) {
            return new byte[0];
        }
    }
}
