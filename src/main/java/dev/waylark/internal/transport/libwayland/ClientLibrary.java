package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.sys.Libraries;
import java.lang.foreign.SymbolLookup;
import org.jspecify.annotations.Nullable;

/** Whether libwayland-client is there, and which kind. Asked before anything touches {@link LibWayland}. */
final class ClientLibrary {
    private static final String SONAME = "libwayland-client.so.0";
    private static final @Nullable SymbolLookup SYMBOLS = Libraries.load(SONAME);

    private ClientLibrary() {}

    /** Says why the library cannot be used, or returns null if it can. */
    static @Nullable String problem() {
        if (SYMBOLS == null) {
            return Libraries.missing(SONAME, "libwayland-client0", "libwayland-client");
        }
        if (SYMBOLS.find("wl_proxy_marshal_array_flags").isEmpty()) {
            return SONAME + " is older than 1.20. Upgrade the package libwayland-client0 (Debian, Ubuntu) or"
                    + " libwayland-client (Fedora).";
        }
        return null;
    }

    /** From 1.23 on, one read takes all that is waiting. Before, it takes at most 4096 bytes. */
    static boolean readsEverything() {
        return SYMBOLS != null && SYMBOLS.find("wl_proxy_get_display").isPresent();
    }
}
