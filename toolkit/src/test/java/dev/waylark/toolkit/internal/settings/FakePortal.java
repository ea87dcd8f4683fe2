package dev.waylark.toolkit.internal.settings;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicInteger;

/** A settings portal on a private bus, made of GIO as GNOME's is. Replies are in GVariant's text format. */
@SuppressWarnings("restricted")
public final class FakePortal implements AutoCloseable {
    private static final SymbolLookup GIO = SymbolLookup.libraryLookup("libgio-2.0.so.0", Arena.global());
    private static final int CLIENT_OF_A_BUS = 1 | 8;
    private static final String DAEMON = "org.freedesktop.DBus";

    final AtomicInteger questions = new AtomicInteger();
    private final long connection;
    private volatile String reply;

    /** With a reply of null, it never answers. */
    public FakePortal(String address, String reply) throws ReflectiveOperationException {
        this.reply = reply;
        connection = call("g_dbus_connection_new_for_address_sync", address, CLIENT_OF_A_BUS, 0, 0, 0);
        FunctionDescriptor type = words(3);
        var filter = MethodHandles.lookup().bind(this, "filter", type.toMethodType());
        long stub =
                Linker.nativeLinker().upcallStub(filter, type, Arena.global()).address();
        call("g_dbus_connection_add_filter", connection, stub, 0, 0);
        long name = parse("('org.freedesktop.portal.Desktop', uint32 0)");
        call("g_dbus_connection_call_sync", connection, DAEMON, "/", DAEMON, "RequestName", name, 0, 0, -1, 0, 0);
    }

    /** Answers differently from now on, and says that something has changed. */
    public void change(String newReply) {
        reply = newReply;
        emit("/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings", "SettingChanged");
    }

    void emit(String path, String type, String member) {
        call("g_dbus_connection_emit_signal", connection, 0, path, type, member, parse("('a', 'b', <1>)"), 0);
    }

    @Override
    public void close() {
        call("g_dbus_connection_close_sync", connection, 0, 0);
    }

    @SuppressWarnings("unused") // GIO calls it, on a thread of its own.
    private long filter(long bus, long message, long incoming) {
        if (call("g_strcmp0", call("g_dbus_message_get_member", message), "ReadAll") << 32 != 0) {
            return message;
        }
        String text = reply;
        questions.incrementAndGet();
        if (text != null) {
            long answer = call("g_dbus_message_new_method_reply", message);
            call("g_dbus_message_set_body", answer, parse(text));
            call("g_dbus_connection_send_message", bus, answer, 0, 0, 0);
        }
        return 0;
    }

    private static long parse(String text) {
        return call("g_variant_parse", 0, text, 0, 0, 0);
    }

    private static FunctionDescriptor words(int count) {
        return FunctionDescriptor.of(
                JAVA_LONG, Collections.nCopies(count, JAVA_LONG).toArray(MemoryLayout[]::new));
    }

    private static long call(String function, Object... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            Object[] words = new Object[arguments.length];
            for (int i = 0; i < words.length; i++) {
                words[i] = arguments[i] instanceof String text
                        ? arena.allocateFrom(text).address()
                        : ((Number) arguments[i]).longValue();
            }
            MemorySegment address = GIO.find(function).orElseThrow();
            return (long) Linker.nativeLinker()
                    .downcallHandle(address, words(words.length))
                    .invokeWithArguments(words);
        } catch (Throwable t) {
            throw new AssertionError(function, t);
        }
    }
}
