package dev.waylark.internal.dbus;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.dbus.LibDBus;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A private connection to a message bus. It belongs to the thread that opened it, but for {@link #hangUp}. */
public final class BusConnection implements AutoCloseable {
    private static final String DAEMON = "org.freedesktop.DBus";
    private static final String DAEMON_PATH = "/org/freedesktop/DBus";

    private final Thread owner = Thread.currentThread();
    private long connection;

    /** Our own descriptor of the socket, because libdbus closes its own whenever the bus goes away. */
    private int socket;

    private BusConnection(long connection, int socket) {
        this.connection = connection;
        this.socket = socket;
    }

    /**
     * Connects, and does not wait for the bus's answer.
     *
     * @param addresses as in {@code DBUS_SESSION_BUS_ADDRESS}; only local sockets are tried, since the other kinds
     *     start programs or reach into the network
     * @return null if libdbus is missing or nothing listens there
     */
    public static @Nullable BusConnection open(String addresses) {
        for (String address : addresses.split(";", -1)) {
            BusConnection bus = address.startsWith("unix:") ? connect(address) : null;
            if (bus != null) {
                bus.ask(DAEMON, DAEMON_PATH, DAEMON, "Hello");
                return bus;
            }
        }
        return null;
    }

    /** Asks for the signals that a match rule describes. */
    public void subscribe(String rule) {
        ask(DAEMON, DAEMON_PATH, DAEMON, "AddMatch", rule);
    }

    /**
     * Calls a method, and does not wait for the reply.
     *
     * @param arguments each a string or a list of strings
     * @return the number that the reply will carry, or 0 if there will be none
     */
    public int ask(String service, String path, String type, String method, Object... arguments) {
        requireOpen();
        try (Arena arena = Arena.ofConfined()) {
            long message = call(
                    LibDBus.dbus_message_new_method_call$address(),
                    checked(arena, LibDBus.dbus_validate_bus_name$address(), service),
                    checked(arena, LibDBus.dbus_validate_path$address(), path),
                    checked(arena, LibDBus.dbus_validate_interface$address(), type),
                    checked(arena, LibDBus.dbus_validate_member$address(), method),
                    0,
                    0);
            if (message == 0) {
                return 0;
            }
            try {
                BusArguments.write(arena, message, List.of(arguments));
                long serial = Memory.allocate(arena, Integer.BYTES);
                call(LibDBus.dbus_connection_send$address(), connection, message, serial);
                return Memory.getInt(serial);
            } finally {
                call(LibDBus.dbus_message_unref$address(), message);
            }
        }
    }

    /** Sends what is queued and waits for a message. Returns null once the connection has ended. */
    public @Nullable BusMessage receive() {
        requireOpen();
        long message;
        while ((message = call(LibDBus.dbus_connection_pop_message$address(), connection)) == 0) {
            if ((int) call(LibDBus.dbus_connection_read_write$address(), connection, -1) == 0) {
                return null;
            }
        }
        try {
            return new BusMessage(
                    (int) call(LibDBus.dbus_message_get_type$address(), message) == LibDBus.DBUS_MESSAGE_TYPE_SIGNAL(),
                    (int) call(LibDBus.dbus_message_get_reply_serial$address(), message),
                    BusArguments.read(message));
        } finally {
            call(LibDBus.dbus_message_unref$address(), message);
        }
    }

    /** Ends the connection, so that {@link #receive} returns. Safe from any thread, and never waits for the bus. */
    public synchronized void hangUp() {
        if (socket >= 0) {
            call(LibDBus.shutdown$address(), socket, LibDBus.SHUT_RDWR());
            Descriptors.close(socket);
            socket = -1;
        }
    }

    @Override
    public void close() {
        if (connection != 0) {
            requireOpen();
            hangUp();
            release(connection);
            connection = 0;
        }
    }

    private static @Nullable BusConnection connect(String address) {
        if (Libraries.load("libdbus-1.so.3") == null) {
            return null;
        }
        try (Arena arena = Arena.ofConfined()) {
            long connection =
                    call(LibDBus.dbus_connection_open_private$address(), Memory.allocateString(arena, address), 0);
            if (connection == 0) {
                return null;
            }
            long theirs = Memory.allocate(arena, Integer.BYTES);
            boolean known = (int) call(LibDBus.dbus_connection_get_socket$address(), connection, theirs) != 0;
            int socket = known ? Descriptors.duplicate(Memory.getInt(theirs)) : -1;
            if (socket < 0) {
                release(connection);
                return null;
            }
            return new BusConnection(connection, socket);
        }
    }

    private static void release(long connection) {
        call(LibDBus.dbus_connection_close$address(), connection);
        call(LibDBus.dbus_connection_unref$address(), connection);
    }

    /** libdbus aborts the process when it is given a malformed name. */
    private static long checked(Arena arena, MemorySegment validator, String name) {
        long text = Memory.allocateString(arena, name);
        if ((int) call(validator, text, 0) == 0) {
            throw new IllegalArgumentException("\"" + name + "\" is not a well-formed D-Bus name");
        }
        return text;
    }

    private void requireOpen() {
        if (connection == 0 || !owner.equals(Thread.currentThread())) {
            throw new IllegalStateException("The bus is closed, or belongs to another thread");
        }
    }
}
