package dev.waylark.internal.xkb;

import static dev.waylark.internal.sys.WordCall.call;
import static dev.waylark.internal.sys.WordCall.function;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.xkb.XkbCommon;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled keymap with one keyboard's state. Keys are Linux's codes, as on the wire. Safe from any thread; once
 * closed it answers as if it had no keys.
 */
public final class XkbKeymap implements AutoCloseable {
    /** XKB numbers keys from 8. */
    private static final int KEY_OFFSET = 8;

    private final TextBuffer buffer = new TextBuffer();
    private final MemorySegment getText = function(XkbCommon.xkb_state_key_get_utf8$address());
    private final MemorySegment getKeysym = function(XkbCommon.xkb_state_key_get_one_sym$address());
    private final MemorySegment getLayout = function(XkbCommon.xkb_state_key_get_layout$address());
    private final MemorySegment getLevel = function(XkbCommon.xkb_keymap_key_get_syms_by_level$address());
    private final MemorySegment keyRepeats = function(XkbCommon.xkb_keymap_key_repeats$address());
    private final MemorySegment serializeLayout = function(XkbCommon.xkb_state_serialize_layout$address());
    private final MemorySegment serializeMods = function(XkbCommon.xkb_state_serialize_mods$address());
    private final long keymap;
    private long state;

    private XkbKeymap(long keymap, long state) {
        this.keymap = keymap;
        this.state = state;
    }

    /**
     * Compiles text in the {@code xkb_v1} format, which ends at its first NUL or else with the array.
     *
     * @return null if it is not a keymap
     * @throws WaylandException if xkbcommon is missing
     */
    public static @Nullable XkbKeymap compile(byte[] text) {
        int length = 0;
        while (length < text.length && text[length] != 0) {
            length++;
        }
        if (length == 0 || !KeymapLimits.allow(text, length)) {
            return null;
        }
        long context = XkbLibrary.newContext();
        try (Arena arena = Arena.ofConfined()) {
            long copy = Memory.allocate(arena, text.length + 1L);
            Memory.putString(copy, text);
            int format = XkbCommon.XKB_KEYMAP_FORMAT_TEXT_V1();
            long keymap = call(XkbCommon.xkb_keymap_new_from_buffer$address(), context, copy, length, format, 0, 0);
            if (keymap == 0) {
                return null;
            }
            // From here on the state holds the only reference to the keymap.
            long state = call(XkbCommon.xkb_state_new$address(), keymap);
            call(XkbCommon.xkb_keymap_unref$address(), keymap);
            return state == 0 ? null : new XkbKeymap(keymap, state);
        } finally {
            XkbLibrary.release(context);
        }
    }

    public synchronized void update(int depressed, int latched, int locked, int layout) {
        if (state == 0) {
            return;
        }
        try {
            var _ = (int) UpdateMask.CALL.invokeExact(state, depressed, latched, locked, 0, 0, layout);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** The keysym under the present modifiers and layout, or 0. */
    public synchronized int keysym(int key) {
        return state == 0 ? 0 : (int) call(getKeysym, state, key + KEY_OFFSET);
    }

    /** The layout in effect for a key, or -1. */
    public synchronized int layoutOf(int key) {
        return state == 0 ? -1 : (int) call(getLayout, state, key + KEY_OFFSET);
    }

    /** The keysym at a level of a layout, whatever the state, or 0. Level 0 is the one with no modifier. */
    public synchronized int keysymAt(int key, int layout, int level) {
        if (state == 0
                || layout < 0
                || (int) call(getLevel, keymap, key + KEY_OFFSET, layout, level, buffer.address(), 0) < 1) {
            return 0;
        }
        return Memory.getInt(Memory.getLong(buffer.address()));
    }

    /** What the key types, control characters included. It allocates only for a text not seen before. */
    public synchronized String text(int key) {
        return state == 0
                ? ""
                : buffer.read(
                        (int) call(getText, state, key + KEY_OFFSET, buffer.address(), TextBuffer.CAPACITY, 0, 0));
    }

    public synchronized boolean repeats(int key) {
        return state != 0 && (int) call(keyRepeats, keymap, key + KEY_OFFSET) != 0;
    }

    /** The modifiers in effect, as a mask of this keymap's indices. */
    public synchronized int modifiers() {
        return state == 0 ? 0 : (int) call(serializeMods, state, XkbCommon.XKB_STATE_MODS_EFFECTIVE());
    }

    /** The bit of a modifier such as {@code Shift} or {@code Mod1}, or 0. */
    public synchronized int modifierMask(String name) {
        if (state == 0) {
            return 0;
        }
        try (Arena arena = Arena.ofConfined()) {
            long text = Memory.allocateString(arena, name);
            int index = (int) call(XkbCommon.xkb_keymap_mod_get_index$address(), keymap, text);
            return index < 0 || index >= Integer.SIZE ? 0 : 1 << index;
        }
    }

    public synchronized int layout() {
        return state == 0 ? 0 : (int) call(serializeLayout, state, XkbCommon.XKB_STATE_LAYOUT_EFFECTIVE());
    }

    public synchronized List<String> layoutNames() {
        List<String> names = new ArrayList<>();
        int count = state == 0 ? 0 : (int) call(XkbCommon.xkb_keymap_num_layouts$address(), keymap);
        for (int i = 0; i < count; i++) {
            long name = call(XkbCommon.xkb_keymap_layout_get_name$address(), keymap, i);
            names.add(name == 0 ? "" : Memory.getString(name));
        }
        return List.copyOf(names);
    }

    @Override
    public synchronized void close() {
        if (state != 0) {
            call(XkbCommon.xkb_state_unref$address(), state);
            state = 0;
        }
    }

    /** Its seven arguments are one too many for a word call. The state is a number here too, so nothing is boxed. */
    @SuppressWarnings("restricted")
    private static final class UpdateMask {
        static final MethodHandle CALL = Linker.nativeLinker()
                .downcallHandle(
                        function(XkbCommon.xkb_state_update_mask$address()),
                        FunctionDescriptor.of(
                                JAVA_INT, JAVA_LONG, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT, JAVA_INT));
    }
}
