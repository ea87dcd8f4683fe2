package dev.waylark.rigs;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.Arena;

/** libxkbcommon's view of a keyboard. A virtual keyboard has to work out its own modifiers. */
final class KeyboardState implements AutoCloseable {
    private static final int KEYCODE_OFFSET = 8;
    private static final int TEXT_FORMAT = 1;
    private static final int MODS_DEPRESSED = 1;
    private static final int MODS_LATCHED = 2;
    private static final int MODS_LOCKED = 4;
    private static final int LAYOUT_EFFECTIVE = 128;

    private static final NativeLibrary XKB = new NativeLibrary("libxkbcommon.so.0");

    private final long state;

    KeyboardState(byte[] keymapText) {
        long context = XKB.call("xkb_context_new", 0);
        if (context == 0) {
            throw new IllegalStateException("libxkbcommon finds no keyboard data; install xkb-data");
        }
        try (var arena = Arena.ofConfined()) {
            long text = arena.allocateFrom(JAVA_BYTE, keymapText).address();
            long keymap = XKB.call("xkb_keymap_new_from_string", context, text, TEXT_FORMAT);
            if (keymap == 0) {
                throw new IllegalArgumentException("libxkbcommon does not know this layout");
            }
            state = XKB.call("xkb_state_new", keymap);
            XKB.call("xkb_keymap_unref", keymap);
        } finally {
            XKB.call("xkb_context_unref", context);
        }
    }

    /** Returns whether the modifiers changed. */
    boolean update(int code, boolean pressed) {
        return (int) XKB.call("xkb_state_update_key", state, (long) code + KEYCODE_OFFSET, pressed ? 1 : 0) != 0;
    }

    /** Returns the arguments of a {@code modifiers} request. */
    Object[] modifiers() {
        return new Object[] {
            XKB.call("xkb_state_serialize_mods", state, MODS_DEPRESSED),
            XKB.call("xkb_state_serialize_mods", state, MODS_LATCHED),
            XKB.call("xkb_state_serialize_mods", state, MODS_LOCKED),
            XKB.call("xkb_state_serialize_layout", state, LAYOUT_EFFECTIVE)
        };
    }

    @Override
    public void close() {
        XKB.call("xkb_state_unref", state);
    }
}
