package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.wl_array;
import java.lang.foreign.Arena;

/** Lays out a checked request as libwayland's {@code wl_argument} array. Needs the connection's lock. */
final class NativeRequests {
    private final long slots;
    private final long arrays;
    private final long payload;
    private final long limits;

    NativeRequests(Arena arena) {
        slots = Memory.allocate(arena, (long) Message.MAX_ARGUMENTS * Memory.WORD);
        arrays = Memory.allocate(arena, Message.MAX_ARGUMENTS * wl_array.sizeof());
        payload = Memory.allocate(arena, Message.MAX_BYTES);
        limits = Memory.allocate(arena, 2L * Memory.WORD);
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

    /**
     * libwayland copies each descriptor, and ends the connection if it cannot. A copy succeeds if the original is open and
     * any number under the limit is free. The highest ones nearly always are, and asking costs less than a trial copy.
     */
    boolean canCopyFds(Message message, Values values) {
        int spare = (int) Math.min(Descriptors.limit(limits), Integer.MAX_VALUE);
        for (int i = 0; i < message.arguments.length; i++) {
            if (values.references[i] instanceof OpenFd fd
                    && (--spare < 0 || Descriptors.isOpen(spare) || !Descriptors.isOpen(fd.number))) {
                return tryCopies(message, values, 0);
            }
        }
        return true;
    }

    /** Recursive, so that all trial copies are open at once. */
    private static boolean tryCopies(Message message, Values values, int from) {
        for (int i = from; i < message.arguments.length; i++) {
            if (values.references[i] instanceof OpenFd fd) {
                int trial = Descriptors.duplicate(fd.number);
                if (trial < 0) {
                    return false;
                }
                try {
                    return tryCopies(message, values, i + 1);
                } finally {
                    Descriptors.close(trial);
                }
            }
        }
        return true;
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
