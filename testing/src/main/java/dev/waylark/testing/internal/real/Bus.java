package dev.waylark.testing.internal.real;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.testing.internal.gio.Gio;
import dev.waylark.testing.internal.gio._GError;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.function.BiFunction;

/**
 * A compositor's private D-Bus, and one lasting connection to it through GIO. The bus starts no services. Arguments and
 * results are tuples in GVariant's text format, such as {@code ('name', uint32 1)}.
 */
final class Bus {
    private final String address;
    private MemorySegment connection = NULL;
    private boolean closed;

    Bus(RealCompositor owner) {
        address = "unix:path=" + owner.folder.resolve("bus");
        Path config = owner.folder.write("bus.conf", """
                <busconfig>
                  <type>session</type>
                  <listen>%s</listen>
                  <policy context="default">
                    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
                  </policy>
                </busconfig>
                """.formatted(address).getBytes(UTF_8));
        owner.spawnFirst(Command.of("dbus-daemon", "--nofork", "--print-address", "--config-file=" + config))
                .awaitOutput("\n");
    }

    /** Returns the value for {@code DBUS_SESSION_BUS_ADDRESS}. */
    String address() {
        return address;
    }

    /** Calls a method, named with its interface, and returns the reply. A handle is an index into the descriptors. */
    synchronized String call(String destination, String path, String method, String arguments, OpenFd... descriptors) {
        int dot = method.lastIndexOf('.');
        MemorySegment parameters = parse(arguments);
        MemorySegment fds = Gio.g_unix_fd_list_new();
        try {
            for (OpenFd descriptor : descriptors) {
                Gio.g_unix_fd_list_append(fds, descriptor.number(), NULL);
            }
            return print(checked(
                    method + arguments,
                    (arena, error) -> Gio.g_dbus_connection_call_with_unix_fd_list_sync(
                            connection(),
                            arena.allocateFrom(destination),
                            arena.allocateFrom(path),
                            arena.allocateFrom(method.substring(0, dot)),
                            arena.allocateFrom(method.substring(dot + 1)),
                            parameters,
                            NULL,
                            0,
                            (int) Eventually.PATIENCE.toMillis(),
                            fds,
                            NULL,
                            NULL,
                            error)));
        } finally {
            Gio.g_object_unref(fds);
            Gio.g_variant_unref(parameters);
        }
    }

    /** Broadcasts a signal, named with its interface. */
    synchronized void emit(String path, String signal, String arguments) {
        int dot = signal.lastIndexOf('.');
        MemorySegment parameters = parse(arguments);
        try {
            checked(
                    signal,
                    (arena, error) -> Gio.g_dbus_connection_emit_signal(
                            connection(),
                            NULL,
                            arena.allocateFrom(path),
                            arena.allocateFrom(signal.substring(0, dot)),
                            arena.allocateFrom(signal.substring(dot + 1)),
                            parameters,
                            error));
        } finally {
            Gio.g_variant_unref(parameters);
        }
    }

    /** Tells whether a program owns the name. */
    boolean has(String name) {
        String bus = "org.freedesktop.DBus";
        return call(bus, "/org/freedesktop/DBus", bus + ".NameHasOwner", "('" + name + "',)")
                .contains("true");
    }

    /** The object path in a reply. */
    static String path(String reply) {
        int start = reply.indexOf('\'') + 1;
        return reply.substring(start, reply.indexOf('\'', start));
    }

    synchronized void close() {
        closed = true;
        if (!connection.equals(NULL)) {
            Gio.g_dbus_connection_close_sync(connection, NULL, NULL);
            Gio.g_object_unref(connection);
            connection = NULL;
        }
    }

    /** GIO is loaded only for a compositor that is driven through its bus. */
    private MemorySegment connection() {
        if (closed) {
            throw new IllegalStateException("the compositor is closed");
        }
        if (connection.equals(NULL)) {
            int flags = Gio.G_DBUS_CONNECTION_FLAGS_AUTHENTICATION_CLIENT()
                    | Gio.G_DBUS_CONNECTION_FLAGS_MESSAGE_BUS_CONNECTION();
            connection = checked(
                    "connect",
                    (arena, error) -> Gio.g_dbus_connection_new_for_address_sync(
                            arena.allocateFrom(address), flags, NULL, NULL, error));
        }
        return connection;
    }

    private static MemorySegment parse(String tuple) {
        return checked(
                tuple, (arena, error) -> Gio.g_variant_parse(NULL, arena.allocateFrom(tuple), NULL, NULL, error));
    }

    private static String print(MemorySegment variant) {
        MemorySegment text = Gio.g_variant_print(variant, 0);
        String result = text.getString(0);
        Gio.g_free(text);
        Gio.g_variant_unref(variant);
        return result;
    }

    @SuppressWarnings("restricted") // GIO has filled the slot with a GError.
    private static <T> T checked(String what, BiFunction<Arena, MemorySegment, T> call) {
        try (var arena = Arena.ofConfined()) {
            MemorySegment slot = arena.allocate(ADDRESS);
            T result = call.apply(arena, slot);
            MemorySegment error = slot.get(ADDRESS, 0);
            if (!error.equals(NULL)) {
                String message =
                        _GError.message(error.reinterpret(_GError.sizeof())).getString(0);
                Gio.g_error_free(error);
                throw new IllegalStateException(what + ": " + message);
            }
            return result;
        }
    }
}
