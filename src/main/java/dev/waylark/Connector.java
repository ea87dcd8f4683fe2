package dev.waylark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.internal.sys.ClientLibrary;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ForeignProxies;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.NativeLog;
import java.io.File;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Gets hold of a {@code wl_display}, and explains it when that fails. */
final class Connector {
    private static final int LONGEST_PATH = 107;
    private static final String MEND =
            " Start a Wayland compositor, or set WAYLAND_DISPLAY to the socket of one that is running.";

    /** libwayland removes WAYLAND_SOCKET from the environment once it is used, but Java keeps its own copy. */
    private static volatile boolean hasConnected;

    private Connector() {}

    static long connect(@Nullable String name) {
        if (name != null && name.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("A socket's name cannot contain a NUL");
        }
        loadLibrary();
        long start = System.nanoTime();
        long display;
        try (Arena arena = Arena.ofConfined()) {
            display = LibWayland.connect(name == null ? 0 : Memory.allocateString(arena, name));
        }
        if (display == 0) {
            NativeLog.dropExplanation(start);
            throw new ConnectionException("Cannot connect to a Wayland compositor: " + explain(name));
        }
        hasConnected = true;
        return display;
    }

    static long connect(Fd socket) {
        try (socket) {
            loadLibrary();
            // libwayland owns the descriptor from here on, even if it fails, so it gets a copy.
            int copy = Descriptors.duplicate(socket.acquire());
            socket.release();
            if (copy < 0) {
                throw Fd.exhausted("connect");
            }
            long display = LibWayland.connectToFd(copy);
            if (display == 0) {
                throw new ConnectionException("libwayland cannot connect through " + socket + ": it is out of memory");
            }
            return display;
        }
    }

    static long checkBorrowed(long display) {
        loadLibrary();
        if (!"wl_display".equals(ForeignProxies.interfaceName(display)) || ForeignProxies.display(display) != display) {
            throw new IllegalArgumentException("Cannot borrow 0x" + Long.toHexString(display)
                    + ": it is no wl_display. Check that the other library is running on Wayland, and not on X11.");
        }
        return display;
    }

    private static void loadLibrary() {
        String problem = ClientLibrary.problem();
        if (problem != null) {
            throw new ConnectionException(problem);
        }
        Preloader.start();
        NativeLog.install();
    }

    /** Retraces libwayland's search, which reports no more than an errno. */
    private static String explain(@Nullable String argument) {
        String inherited = System.getenv("WAYLAND_SOCKET");
        if (inherited != null && !hasConnected) {
            return "WAYLAND_SOCKET is \"" + inherited + "\", which overrides any name, and is not an open descriptor."
                    + " Unset it.";
        }
        String variable = System.getenv("WAYLAND_DISPLAY");
        String name = argument != null ? argument : variable != null ? variable : "wayland-0";
        String source = argument != null
                ? ""
                : variable != null ? " (from WAYLAND_DISPLAY)" : " (the default, as WAYLAND_DISPLAY is not set)";
        String path = name;
        if (!name.startsWith("/")) {
            String folder = System.getenv("XDG_RUNTIME_DIR");
            if (folder == null || !folder.startsWith("/")) {
                return "XDG_RUNTIME_DIR is not set to a folder, so there is nowhere to look for the socket " + name
                        + source + ". Run inside a Wayland session, or set XDG_RUNTIME_DIR, or set WAYLAND_DISPLAY to"
                        + " the socket's absolute path.";
            }
            path = folder + "/" + name;
        }
        String tried = "tried " + path + source + ", ";
        File file = new File(path);
        if (path.getBytes(UTF_8).length > LONGEST_PATH) {
            return tried + "but a socket's path can have at most " + LONGEST_PATH + " bytes. Use a shorter one.";
        }
        if (!file.exists()) {
            return tried + "which does not exist." + MEND;
        }
        if (file.isFile() || file.isDirectory()) {
            return tried + "which is not a socket." + MEND;
        }
        if (!file.canWrite()) {
            return tried + "which this user may not open. Run as the user who owns the session.";
        }
        if (Descriptors.areExhausted()) {
            return tried + "but " + Descriptors.NONE_LEFT;
        }
        return tried + "but nothing listens there: the socket is stale, left by a compositor that has ended." + MEND;
    }
}
