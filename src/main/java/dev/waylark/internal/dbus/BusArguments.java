package dev.waylark.internal.dbus;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.dbus.DBusMessageIter;
import dev.waylark.raw.dbus.LibDBus;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;

/** Copies the arguments of a message in and out. libdbus has checked an incoming one, the depth of its nesting too. */
final class BusArguments {
    private BusArguments() {}

    static void write(Arena arena, long message, List<Object> arguments) {
        long end = iterator(arena);
        call(LibDBus.dbus_message_iter_init_append$address(), message, end);
        for (Object argument : arguments) {
            if (argument instanceof List<?> strings) {
                long inner = iterator(arena);
                long type = Memory.allocateString(arena, "s");
                call(
                        LibDBus.dbus_message_iter_open_container$address(),
                        end,
                        LibDBus.DBUS_TYPE_ARRAY(),
                        type,
                        inner,
                        0,
                        0);
                for (Object string : strings) {
                    writeString(arena, inner, string);
                }
                call(LibDBus.dbus_message_iter_close_container$address(), end, inner);
            } else {
                writeString(arena, end, argument);
            }
        }
    }

    static List<Object> read(long message) {
        try (Arena arena = Arena.ofConfined()) {
            long first = iterator(arena);
            call(LibDBus.dbus_message_iter_init$address(), message, first);
            return readAll(arena, first);
        }
    }

    private static void writeString(Arena arena, long end, Object text) {
        long pointer = Memory.allocate(arena, Memory.WORD);
        Memory.putLong(pointer, Memory.allocateString(arena, String.valueOf(text)));
        call(LibDBus.dbus_message_iter_append_basic$address(), end, LibDBus.DBUS_TYPE_STRING(), pointer);
    }

    private static List<Object> readAll(Arena arena, long at) {
        List<Object> values = new ArrayList<>();
        int type;
        while ((type = (int) call(LibDBus.dbus_message_iter_get_arg_type$address(), at))
                != LibDBus.DBUS_TYPE_INVALID()) {
            values.add(readOne(arena, at, type));
            call(LibDBus.dbus_message_iter_next$address(), at);
        }
        return values;
    }

    private static Object readOne(Arena arena, long at, int type) {
        boolean variant = type == LibDBus.DBUS_TYPE_VARIANT();
        if (variant || type == LibDBus.DBUS_TYPE_ARRAY() || type == LibDBus.DBUS_TYPE_DICT_ENTRY()) {
            long inner = iterator(arena);
            call(LibDBus.dbus_message_iter_recurse$address(), at, inner);
            List<Object> content = readAll(arena, inner);
            return variant ? content.getFirst() : content;
        }
        if (type == LibDBus.DBUS_TYPE_STRING()) {
            return Memory.getString(basic(arena, at));
        }
        if (type == LibDBus.DBUS_TYPE_BOOLEAN()) {
            return basic(arena, at) != 0;
        }
        if (type == LibDBus.DBUS_TYPE_INT32()) {
            return (long) (int) basic(arena, at);
        }
        if (type == LibDBus.DBUS_TYPE_UINT32()) {
            return basic(arena, at);
        }
        if (type == LibDBus.DBUS_TYPE_DOUBLE()) {
            return Double.longBitsToDouble(basic(arena, at));
        }
        return List.of();
    }

    private static long basic(Arena arena, long at) {
        long word = Memory.allocate(arena, Memory.WORD);
        call(LibDBus.dbus_message_iter_get_basic$address(), at, word);
        return Memory.getLong(word);
    }

    private static long iterator(Arena arena) {
        return Memory.allocate(arena, DBusMessageIter.sizeof());
    }
}
