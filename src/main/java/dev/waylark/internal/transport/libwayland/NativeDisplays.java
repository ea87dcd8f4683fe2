package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.Faces;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.transport.SocketSearch;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Gets hold of a {@code wl_display*}, and explains it when that fails. */
public final class NativeDisplays {
    private NativeDisplays() {}

    /** Comes before any other use of this package. */
    public static void requireLibrary() {
        String problem = ClientLibrary.problem();
        if (problem != null) {
            throw Faces.ACCESS.connectionException(
                    problem
                            + " Or do without it, if the program uses neither OpenGL nor Vulkan: run with -Dwaylark.transport=direct.");
        }
    }

    public static long connect(@Nullable String name) {
        NativeLog.install();
        long start = System.nanoTime();
        long display;
        try (Arena arena = Arena.ofConfined()) {
            display = LibWayland.connect(name == null ? 0 : Memory.allocateString(arena, name));
        }
        if (display == 0) {
            NativeLog.dropExplanation(start);
            // libwayland reports no more than an errno, so its search is retraced.
            throw new SocketSearch(name).failure();
        }
        return display;
    }

    /** Takes over the socket, even if it fails. */
    public static long connect(int socket) {
        NativeLog.install();
        long display = LibWayland.connectToFd(socket);
        if (display == 0) {
            throw Faces.ACCESS.connectionException("libwayland cannot connect through a socket: it is out of memory");
        }
        return display;
    }

    public static long borrow(long display) {
        NativeLog.install();
        if (!"wl_display".equals(ForeignProxies.interfaceName(display)) || ForeignProxies.display(display) != display) {
            throw new IllegalArgumentException("Cannot borrow 0x" + Long.toHexString(display)
                    + ": it is no wl_display. Check that the other library is running on Wayland, and not on X11.");
        }
        return display;
    }
}
