package dev.waylark.internal.egl;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.egl.Egl;
import java.lang.foreign.Arena;
import java.lang.foreign.SymbolLookup;

/** What every call to libEGL needs: the library, lists of attributes, and names for errors. */
final class LibEgl {
    private static final String SONAME = "libEGL.so.1";

    /** In the order of their codes. */
    private static final String ERRORS = "SUCCESS NOT_INITIALIZED BAD_ACCESS BAD_ALLOC BAD_ATTRIBUTE BAD_CONFIG"
            + " BAD_CONTEXT BAD_CURRENT_SURFACE BAD_DISPLAY BAD_MATCH BAD_NATIVE_PIXMAP BAD_NATIVE_WINDOW"
            + " BAD_PARAMETER BAD_SURFACE CONTEXT_LOST";

    private LibEgl() {}

    static void require() {
        SymbolLookup symbols = Libraries.load(SONAME);
        if (symbols == null || symbols.find("eglGetPlatformDisplay").isEmpty()) {
            throw new WaylandException(Libraries.missing(SONAME + " (EGL 1.5)", "libegl1", "libglvnd-egl"));
        }
    }

    /** Narrows an {@code EGLBoolean}. */
    static boolean succeeded(long result) {
        return (int) result != 0;
    }

    /** Names the calling thread's last error, which the next call to EGL replaces. */
    static String error() {
        int code = (int) call(Egl.eglGetError$address(), 0);
        String[] names = ERRORS.split(" ", -1);
        int index = code - Egl.EGL_SUCCESS();
        return index >= 0 && index < names.length ? "EGL_" + names[index] : "0x" + Integer.toHexString(code);
    }

    /** Writes names and values in turn, and the end mark. */
    static long attributes(Arena arena, int... pairs) {
        long list = Memory.allocate(arena, (pairs.length + 1L) * Integer.BYTES);
        for (int i = 0; i <= pairs.length; i++) {
            Memory.putInt(list + (long) i * Integer.BYTES, i < pairs.length ? pairs[i] : Egl.EGL_NONE());
        }
        return list;
    }

    /** Empty if the display is not initialised. */
    static String query(long display, int name) {
        long text = call(Egl.eglQueryString$address(), display, name);
        return text == 0 ? "" : Memory.getString(text);
    }

    static long function(String name) {
        try (Arena arena = Arena.ofConfined()) {
            return call(Egl.eglGetProcAddress$address(), Memory.allocateString(arena, name));
        }
    }
}
