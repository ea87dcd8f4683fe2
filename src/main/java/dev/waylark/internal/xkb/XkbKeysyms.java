package dev.waylark.internal.xkb;

import static dev.waylark.internal.sys.WordCall.call;
import static dev.waylark.internal.sys.WordCall.function;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.xkb.XkbCommon;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Keysyms' names and characters. Each method throws {@link WaylandException} if xkbcommon is missing. */
public final class XkbKeysyms {
    private static final int LONGEST_NAME = 64;

    private XkbKeysyms() {}

    public static String name(int keysym) {
        XkbLibrary.require();
        try (Arena arena = Arena.ofConfined()) {
            long buffer = Memory.allocate(arena, LONGEST_NAME);
            call(XkbCommon.xkb_keysym_get_name$address(), keysym, buffer, LONGEST_NAME);
            return Memory.getString(buffer);
        }
    }

    /** The keysym of a name, or 0. */
    public static int named(String name) {
        XkbLibrary.require();
        try (Arena arena = Arena.ofConfined()) {
            return (int) call(XkbCommon.xkb_keysym_from_name$address(), Memory.allocateString(arena, name), 0);
        }
    }

    /** The code point of a keysym, or 0. */
    public static int codePoint(int keysym) {
        XkbLibrary.require();
        return (int) call(ToUtf32.FUNCTION, keysym);
    }

    private static final class ToUtf32 {
        static final MemorySegment FUNCTION = function(XkbCommon.xkb_keysym_to_utf32$address());
    }
}
