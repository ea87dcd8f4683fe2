package dev.waylark.testing;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/** libxkbcommon's view of a keyboard. A virtual keyboard has to work out its own modifiers. */
@SuppressWarnings("restricted")
final class KeyboardState implements AutoCloseable {
    private static final int KEYCODE_OFFSET = 8;
    private static final int TEXT_FORMAT = 1;
    private static final int MODS_DEPRESSED = 1;
    private static final int MODS_LATCHED = 2;
    private static final int MODS_LOCKED = 4;
    private static final int LAYOUT_EFFECTIVE = 128;

    private static final SymbolLookup XKB = SymbolLookup.libraryLookup("libxkbcommon.so.0", Arena.global());

    /** Arguments and results travel in registers, so one handle fits every function used here. */
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    private final long state;

    KeyboardState(byte[] keymapText) {
        long context = call("xkb_context_new", 0, 0, 0);
        if (context == 0) {
            throw new IllegalStateException("libxkbcommon finds no keyboard data; install xkb-data");
        }
        try (var arena = Arena.ofConfined()) {
            long text = arena.allocateFrom(JAVA_BYTE, keymapText).address();
            long keymap = call("xkb_keymap_new_from_string", context, text, TEXT_FORMAT);
            if (keymap == 0) {
                throw new IllegalArgumentException("libxkbcommon does not know this layout");
            }
            state = call("xkb_state_new", keymap, 0, 0);
            call("xkb_keymap_unref", keymap, 0, 0);
        } finally {
            call("xkb_context_unref", context, 0, 0);
        }
    }

    /** Returns whether the modifiers changed. */
    boolean update(int code, boolean pressed) {
        return (int) call("xkb_state_update_key", state, (long) code + KEYCODE_OFFSET, pressed ? 1 : 0) != 0;
    }

    /** Returns the arguments of a {@code modifiers} request. */
    Object[] modifiers() {
        return new Object[] {
            call("xkb_state_serialize_mods", state, MODS_DEPRESSED, 0),
            call("xkb_state_serialize_mods", state, MODS_LATCHED, 0),
            call("xkb_state_serialize_mods", state, MODS_LOCKED, 0),
            call("xkb_state_serialize_layout", state, LAYOUT_EFFECTIVE, 0)
        };
    }

    private static long call(String function, long a, long b, long c) {
        try {
            return (long) CALL.invokeExact(XKB.find(function).orElseThrow(), a, b, c, 0L);
        } catch (Throwable t) {
            throw new IllegalStateException("cannot call " + function, t);
        }
    }

    @Override
    public void close() {
        call("xkb_state_unref", state, 0, 0);
    }
}
