package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.wl_array;
import java.lang.foreign.Arena;

/** Lays out a checked request as libwayland's {@code wl_argument} array. Needs the connection's lock. */
final class NativeRequests {
    private final long slots;
    private final long arrays;
    private final long payload;

    NativeRequests(Arena arena) {
        slots = Memory.allocate(arena, (long) Message.MAX_ARGUMENTS * Memory.WORD);
        arrays = Memory.allocate(arena, Message.MAX_ARGUMENTS * wl_array.sizeof());
        payload = Memory.allocate(arena, Message.MAX_BYTES);
    }

    /** Returns the array, which is valid until the next call. */
    long encode(Message message, Values values) {
        if (!message.onlyNumbers) {
            return encodeMixed(message, values);
        }
        for (int i = 0; i < message.arguments.length; i++) {
            Memory.putLong(slots + (long) i * Memory.WORD, values.numbers[i]);
        }
        return slots;
    }

    private long encodeMixed(Message message, Values values) {
        long slot = slots;
        long free = payload;
        for (int i = 0; i < message.arguments.length; i++, slot += Memory.WORD) {
            Argument argument = message.arguments[i];
            Object value = values.references[i];
            if (value instanceof byte[] bytes) {
                // An array gets a NUL too. That fits, since on the wire each has a length of four bytes.
                Memory.putString(free, bytes);
                Memory.putLong(slot, argument.kind() == Argument.ARRAY ? array(i, free, bytes.length) : free);
                free += bytes.length + 1;
                if (argument.isUntypedNewId()) {
                    Memory.putLong(slot + Memory.WORD, values.numbers[i]);
                    slot += 2 * Memory.WORD;
                }
            } else if (value instanceof NativeProxy object) {
                Memory.putLong(slot, object.address);
            } else if (value instanceof OpenFd fd) {
                Memory.putLong(slot, fd.number);
            } else {
                Memory.putLong(slot, argument.isNumber() ? values.numbers[i] : 0);
            }
        }
        return slots;
    }

    private long array(int index, long data, int length) {
        long array = arrays + index * wl_array.sizeof();
        Memory.putLong(array + wl_array.size$offset(), length);
        Memory.putLong(array + wl_array.data$offset(), data);
        return array;
    }
}
