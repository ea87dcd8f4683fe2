package dev.waylark.internal.connection;

import dev.waylark.Fd;
import dev.waylark.Transport;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.internal.transport.direct.DirectSockets;
import dev.waylark.internal.transport.direct.DirectTransport;
import dev.waylark.internal.transport.libwayland.LibwaylandTransport;
import dev.waylark.internal.transport.libwayland.NativeDisplays;
import java.lang.foreign.Arena;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where to connect, and with which transport. */
public final class Connector {
    final Transport transport;

    private final @Nullable String name;
    private final @Nullable Fd socket;
    private final @Nullable Long borrowed;

    private Connector(Transport transport, @Nullable String name, @Nullable Fd socket, @Nullable Long borrowed) {
        this.transport = transport;
        this.name = name;
        this.socket = socket;
        this.borrowed = borrowed;
    }

    /** The transport of a program that names none. */
    public static Transport usualTransport() {
        String property = System.getProperty("waylark.transport", "libwayland");
        return switch (property) {
            case "libwayland" -> Transport.LIBWAYLAND;
            case "direct" -> Transport.DIRECT;
            default ->
                throw new IllegalArgumentException(
                        "-Dwaylark.transport is \"" + property + "\", but must be libwayland or direct");
        };
    }

    /** With no name, the environment says. */
    public static Connection connect(@Nullable String name, Transport transport) {
        if (name != null && name.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("A socket's name cannot contain a NUL");
        }
        return new Connector(transport, name, null, null).connect();
    }

    /** The socket stays the caller's: the transport gets a copy. */
    public static Connection connect(Fd socket, Transport transport) {
        return new Connector(transport, null, socket, null).connect();
    }

    public static Connection borrow(long display) {
        return new Connector(Transport.LIBWAYLAND, null, null, display).connect();
    }

    WireTransport open(Object lock, Gate gate, Failure failure, Arena arena) {
        if (transport == Transport.DIRECT) {
            return new DirectTransport(
                    socket == null ? DirectSockets.connect(name) : copyOf(socket), lock, failure, arena);
        }
        long display = borrowed != null
                ? NativeDisplays.borrow(borrowed)
                : socket == null ? NativeDisplays.connect(name) : NativeDisplays.connect(copyOf(socket));
        return new LibwaylandTransport(display, borrowed != null, lock, gate, failure, arena);
    }

    private Connection connect() {
        if (Objects.requireNonNull(transport, "transport") == Transport.LIBWAYLAND) {
            NativeDisplays.requireLibrary();
        }
        Preloader.start(transport);
        return new Connection(this);
    }

    private static int copyOf(Fd socket) {
        OpenFd open = OpenFd.of(socket);
        int copy = Descriptors.duplicate(open.acquire());
        open.release();
        if (copy < 0) {
            throw Descriptors.exhausted("connect");
        }
        return copy;
    }
}
