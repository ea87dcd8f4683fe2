package dev.waylark.rigs;

import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.rigs.wire.Descriptor;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.function.ToLongFunction;

/**
 * A compositor's private D-Bus, and one lasting connection to it through GIO. The bus starts no services. Arguments and
 * results are tuples in GVariant's text format, such as {@code ('name', uint32 1)}.
 */
public final class Bus {
    private static final NativeLibrary GIO = new NativeLibrary("libgio-2.0.so.0");
    private static final int CLIENT_OF_A_BUS = 1 | 8;
    private static final int ERROR_MESSAGE = 8;

    private final String address;
    private long connection;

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
        owner.spawn(Command.of("dbus-daemon", "--nofork", "--print-address", "--config-file=" + config))
                .awaitOutput("\n");
        connection = checked(
                "connect",
                error -> GIO.call("g_dbus_connection_new_for_address_sync", address, CLIENT_OF_A_BUS, 0, 0, error));
    }

    /** {@return the value for {@code DBUS_SESSION_BUS_ADDRESS}} */
    public String address() {
        return address;
    }

    /** Calls a method, named with its interface, and returns the reply. A handle is an index into the descriptors. */
    public synchronized String call(
            String destination, String path, String method, String arguments, Descriptor... descriptors) {
        int dot = method.lastIndexOf('.');
        long parameters = parse(arguments);
        long fds = GIO.call("g_unix_fd_list_new");
        try {
            for (Descriptor descriptor : descriptors) {
                GIO.call("g_unix_fd_list_append", fds, descriptor.number(), 0);
            }
            return print(checked(
                    method + arguments,
                    error -> GIO.call(
                            "g_dbus_connection_call_with_unix_fd_list_sync",
                            open(),
                            destination,
                            path,
                            method.substring(0, dot),
                            method.substring(dot + 1),
                            parameters,
                            0,
                            0,
                            Eventually.PATIENCE.toMillis(),
                            fds,
                            0,
                            0,
                            error)));
        } finally {
            GIO.call("g_object_unref", fds);
            GIO.call("g_variant_unref", parameters);
        }
    }

    /** Broadcasts a signal, named with its interface. */
    public synchronized void emit(String path, String signal, String arguments) {
        int dot = signal.lastIndexOf('.');
        long parameters = parse(arguments);
        try {
            checked(
                    signal,
                    error -> GIO.call(
                            "g_dbus_connection_emit_signal",
                            open(),
                            0,
                            path,
                            signal.substring(0, dot),
                            signal.substring(dot + 1),
                            parameters,
                            error));
        } finally {
            GIO.call("g_variant_unref", parameters);
        }
    }

    /** {@return whether a program owns the name} */
    public boolean has(String name) {
        return call(
                        "org.freedesktop.DBus",
                        "/org/freedesktop/DBus",
                        "org.freedesktop.DBus.NameHasOwner",
                        "('" + name + "',)")
                .contains("true");
    }

    /** The object path in a reply. */
    static String path(String reply) {
        int start = reply.indexOf('\'') + 1;
        return reply.substring(start, reply.indexOf('\'', start));
    }

    synchronized void close() {
        if (connection != 0) {
            GIO.call("g_dbus_connection_close_sync", connection, 0, 0);
            GIO.call("g_object_unref", connection);
            connection = 0;
        }
    }

    private long open() {
        if (connection == 0) {
            throw new IllegalStateException("the compositor is closed");
        }
        return connection;
    }

    private static long parse(String tuple) {
        if (!tuple.startsWith("(")) {
            throw new IllegalArgumentException("arguments are a tuple, such as () or (1,): " + tuple);
        }
        return checked(tuple, error -> GIO.call("g_variant_parse", 0, tuple, 0, 0, error));
    }

    private static String print(long variant) {
        long text = GIO.call("g_variant_print", variant, 0);
        String result = NativeLibrary.memory(text).getString(0);
        GIO.call("g_free", text);
        GIO.call("g_variant_unref", variant);
        return result;
    }

    private static long checked(String what, ToLongFunction<MemorySegment> call) {
        try (var arena = Arena.ofConfined()) {
            MemorySegment slot = arena.allocate(JAVA_LONG);
            long result = call.applyAsLong(slot);
            long error = slot.get(JAVA_LONG, 0);
            if (error != 0) {
                String message = NativeLibrary.memory(
                                NativeLibrary.memory(error).get(JAVA_LONG, ERROR_MESSAGE))
                        .getString(0);
                GIO.call("g_error_free", error);
                throw new IllegalStateException(what + ": " + message);
            }
            return result;
        }
    }
}
