package dev.waylark.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.ConnectionException;
import dev.waylark.internal.Faces;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.libc.LibC;
import java.io.File;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Where a compositor's socket is, by the rules that all Wayland clients share, and why connecting to it failed. */
public final class SocketSearch {
    private static final int LONGEST_PATH = 107;
    private static final String MEND =
            " Start a Wayland compositor, or set WAYLAND_DISPLAY to the socket of one that is running.";

    private static final MemorySegment GETENV = WordCall.function(LibC.getenv$address());

    /** The value of WAYLAND_SOCKET, which overrides any name. */
    public final @Nullable String inherited = variable("WAYLAND_SOCKET");

    /** Null if the name is relative and there is no folder to look in. */
    private final @Nullable String path;

    private final String name;
    private final String source;

    public SocketSearch(@Nullable String argument) {
        String variable = variable("WAYLAND_DISPLAY");
        name = argument != null ? argument : variable != null ? variable : "wayland-0";
        source = argument != null
                ? ""
                : variable != null ? " (from WAYLAND_DISPLAY)" : " (the default, as WAYLAND_DISPLAY is not set)";
        String folder = variable("XDG_RUNTIME_DIR");
        path = name.startsWith("/") ? name : folder != null && folder.startsWith("/") ? folder + "/" + name : null;
    }

    /** The socket's path, or null if there can be none. */
    public @Nullable String path() {
        return path != null && path.getBytes(UTF_8).length <= LONGEST_PATH ? path : null;
    }

    public ConnectionException failure() {
        return Faces.ACCESS.connectionException("Cannot connect to a Wayland compositor: " + explain());
    }

    /** Asks libc, because WAYLAND_SOCKET is removed from the environment once it is used, and Java keeps a copy. */
    private static @Nullable String variable(String name) {
        try (Arena arena = Arena.ofConfined()) {
            long value = WordCall.call(GETENV, Memory.allocateString(arena, name));
            return value == 0 ? null : Memory.getString(value);
        }
    }

    private String explain() {
        if (inherited != null) {
            return "WAYLAND_SOCKET is \"" + inherited + "\", which overrides any name, and is not an open descriptor."
                    + " Unset it.";
        }
        if (path == null) {
            return "XDG_RUNTIME_DIR is not set to a folder, so there is nowhere to look for the socket " + name
                    + source + ". Run inside a Wayland session, or set XDG_RUNTIME_DIR, or set WAYLAND_DISPLAY to"
                    + " the socket's absolute path.";
        }
        String tried = "tried " + path + source + ", ";
        File file = new File(path);
        if (path() == null) {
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
