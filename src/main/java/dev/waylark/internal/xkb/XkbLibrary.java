package dev.waylark.internal.xkb;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.raw.xkb.XkbCommon;

/** Finds xkbcommon before its binding does, and makes the contexts that keymaps and compose tables need. */
final class XkbLibrary {
    private static final String SONAME = "libxkbcommon.so.0";
    private static final boolean PRESENT = Libraries.load(SONAME) != null;

    private XkbLibrary() {}

    static void require() {
        if (!PRESENT) {
            throw new WaylandException(Libraries.missing(SONAME, "libxkbcommon0", "libxkbcommon"));
        }
    }

    /** A context to {@link #release}. Contexts are not thread-safe, so each object has its own. */
    static long newContext() {
        require();
        long context = call(XkbCommon.xkb_context_new$address(), 0);
        if (context == 0) {
            // XKB's data files are not installed. A compositor's keymap is complete without them.
            context = call(XkbCommon.xkb_context_new$address(), XkbCommon.XKB_CONTEXT_NO_DEFAULT_INCLUDES());
        }
        if (context == 0) {
            throw new WaylandException("xkbcommon could not create a context");
        }
        if (System.getenv("XKB_LOG_LEVEL") == null) {
            call(XkbCommon.xkb_context_set_log_level$address(), context, XkbCommon.XKB_LOG_LEVEL_CRITICAL());
        }
        return context;
    }

    static void release(long context) {
        call(XkbCommon.xkb_context_unref$address(), context);
    }
}
