package dev.waylark.internal.connection;

import dev.waylark.Fd;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.internal.transport.libwayland.LibwaylandTransport;
import dev.waylark.internal.transport.libwayland.NativeDisplays;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Where to connect. */
public final class Connector {
    private final @Nullable String name;
    private final @Nullable Fd socket;
    private final long borrowed;
    private final boolean borrows;

    private Connector(@Nullable String name, @Nullable Fd socket, long borrowed, boolean borrows) {
        this.name = name;
        this.socket = socket;
        this.borrowed = borrowed;
        this.borrows = borrows;
    }

    /** With no name, the environment says. */
    public static Connector named(@Nullable String name) {
        if (name != null && name.indexOf('\0') >= 0) {
            throw new IllegalArgumentException("A socket's name cannot contain a NUL");
        }
        return new Connector(name, null, 0, false);
    }

    /** Connecting closes the socket, even if it fails: the transport gets a copy. */
    public static Connector over(Fd socket) {
        return new Connector(null, socket, 0, false);
    }

    public static Connector borrowing(long display) {
        return new Connector(null, null, display, true);
    }

    public Connection connect() {
        try (socket) {
            NativeDisplays.requireLibrary();
            Preloader.start();
            return new Connection(this);
        }
    }

    WireTransport open(Object lock, Gate gate, Failure failure, Arena arena) {
        long display = borrows
                ? NativeDisplays.borrow(borrowed)
                : socket == null ? NativeDisplays.connect(name) : NativeDisplays.connect(copyOf(socket));
        return new LibwaylandTransport(display, borrows, lock, gate, failure, arena);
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
