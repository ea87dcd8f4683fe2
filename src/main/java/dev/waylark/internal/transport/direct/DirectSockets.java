package dev.waylark.internal.transport.direct;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.internal.transport.SocketSearch;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.libc.sockaddr_un;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Finds the compositor's socket as libwayland does, and connects to it. */
public final class DirectSockets {
    private DirectSockets() {}

    /** It is synchronised so that two threads do not both take an inherited socket. */
    public static synchronized int connect(@Nullable String name) {
        SocketSearch search = new SocketSearch(name);
        String path = search.path();
        int socket;
        try (Arena arena = Arena.ofConfined()) {
            socket =
                    search.inherited != null ? inherit(search.inherited, arena) : path == null ? -1 : open(path, arena);
        }
        if (socket < 0) {
            throw search.failure();
        }
        return socket;
    }

    private static int inherit(String number, Arena arena) {
        int socket;
        try {
            socket = Integer.parseInt(number.stripLeading());
        } catch (NumberFormatException notANumber) {
            return -1;
        }
        if ((int) WordCall.call(LibC.fcntl.address(), socket, LibC.F_SETFD(), LibC.FD_CLOEXEC()) < 0) {
            return -1;
        }
        WordCall.call(LibC.unsetenv$address(), Memory.allocateString(arena, "WAYLAND_SOCKET"));
        return socket;
    }

    private static int open(String path, Arena arena) {
        int socket =
                (int) WordCall.call(LibC.socket$address(), LibC.AF_UNIX(), LibC.SOCK_STREAM() | LibC.SOCK_CLOEXEC(), 0);
        if (socket < 0) {
            return -1;
        }
        long address = Memory.allocate(arena, sockaddr_un.sizeof());
        Memory.putInt(address + sockaddr_un.sun_family$offset(), LibC.AF_UNIX());
        Memory.putString(address + sockaddr_un.sun_path$offset(), path.getBytes(UTF_8));
        if ((int) WordCall.call(LibC.connect$address(), socket, address, sockaddr_un.sizeof()) < 0) {
            Descriptors.close(socket);
            return -1;
        }
        return socket;
    }
}
