package dev.waylark.testing.internal.input;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.testing.internal.xkb.XkbCommon;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** libxkbcommon's view of a keyboard: its keymap, its modifiers, and the keys for a character. */
public final class KeyboardState implements AutoCloseable {
    private static final int KEYCODE_OFFSET = 8;
    private static final int KEY_ENTER = 28;
    private static final int KEY_LEFTSHIFT = 42;
    private static final int KEY_RIGHTALT = 100;

    /** Above this lie keys that few keyboards have. */
    private static final int KEY_102ND = 86;

    private static final int KEY_KPASTERISK = 55;
    private static final int KEY_SPACE = 57;
    private static final List<List<Integer>> LEVELS =
            List.of(List.of(), List.of(KEY_LEFTSHIFT), List.of(KEY_RIGHTALT), List.of(KEY_RIGHTALT, KEY_LEFTSHIFT));

    /** The arguments of a {@code modifiers} message. */
    public record Modifiers(int depressed, int latched, int locked, int group) {}

    private final String layout;
    private final MemorySegment state;

    /** Throws an IllegalStateException if libxkbcommon or its data is not installed. */
    public KeyboardState(String layout) {
        this.layout = layout;
        MemorySegment context = newContext();
        try (var arena = Arena.ofConfined()) {
            MemorySegment text = arena.allocateFrom(JAVA_BYTE, Keymaps.of(layout));
            MemorySegment keymap =
                    XkbCommon.xkb_keymap_new_from_string(context, text, XkbCommon.XKB_KEYMAP_FORMAT_TEXT_V1(), 0);
            if (keymap.equals(NULL)) {
                throw new IllegalArgumentException(
                        "There is no keyboard layout \"" + layout + "\". Name one such as us, de or us(intl).");
            }
            state = XkbCommon.xkb_state_new(keymap);
            XkbCommon.xkb_keymap_unref(keymap);
        } finally {
            XkbCommon.xkb_context_unref(context);
        }
    }

    private static MemorySegment newContext() {
        String missing =
                "Keys need libxkbcommon and its data. On Debian or Ubuntu, run: apt install libxkbcommon0 xkb-data";
        try {
            MemorySegment context = XkbCommon.xkb_context_new(0);
            if (context.equals(NULL)) {
                throw new IllegalStateException(missing);
            }
            return context;
        } catch (LinkageError e) {
            throw new IllegalStateException(missing, e);
        }
    }

    /** Returns the whole keymap as compositors send it: with nothing left to include, and a NUL at its end. */
    public byte[] keymap() {
        MemorySegment text = XkbCommon.xkb_keymap_get_as_string(
                XkbCommon.xkb_state_get_keymap(state), XkbCommon.XKB_KEYMAP_FORMAT_TEXT_V1());
        try {
            return (text.getString(0) + '\0').getBytes(UTF_8);
        } finally {
            XkbCommon.free(text);
        }
    }

    /** Returns whether the modifiers changed. */
    public boolean update(int code, boolean pressed) {
        return XkbCommon.xkb_state_update_key(state, code + KEYCODE_OFFSET, pressed ? 1 : 0) != 0;
    }

    public Modifiers modifiers() {
        return new Modifiers(
                XkbCommon.xkb_state_serialize_mods(state, XkbCommon.XKB_STATE_MODS_DEPRESSED()),
                XkbCommon.xkb_state_serialize_mods(state, XkbCommon.XKB_STATE_MODS_LATCHED()),
                XkbCommon.xkb_state_serialize_mods(state, XkbCommon.XKB_STATE_MODS_LOCKED()),
                XkbCommon.xkb_state_serialize_layout(state, XkbCommon.XKB_STATE_LAYOUT_EFFECTIVE()));
    }

    /** Returns the keys to hold together for a character, with the modifiers first. No key may be down. */
    public int[] keysFor(int codePoint) {
        if (codePoint == '\n') {
            return new int[] {KEY_ENTER};
        }
        for (List<Integer> level : LEVELS) {
            level.forEach(modifier -> update(modifier, true));
            OptionalInt key = mainKeys()
                    .filter(code -> XkbCommon.xkb_state_key_get_utf32(state, code + KEYCODE_OFFSET) == codePoint)
                    .findFirst();
            level.reversed().forEach(modifier -> update(modifier, false));
            if (key.isPresent() && codePoint != 0) {
                return IntStream.concat(level.stream().mapToInt(Integer::intValue), key.stream())
                        .toArray();
            }
        }
        throw new IllegalArgumentException("The layout " + layout + " has no key for '" + Character.toString(codePoint)
                + "'. Choose another layout, or tap a dead key and then its letter.");
    }

    private static IntStream mainKeys() {
        return IntStream.concat(IntStream.range(1, KEY_KPASTERISK), IntStream.of(KEY_SPACE, KEY_102ND));
    }

    @Override
    public void close() {
        XkbCommon.xkb_state_unref(state);
    }
}
