package dev.waylark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.wl_array;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks a request's arguments and lays them out as libwayland's {@code wl_argument} array. Whatever passes here cannot
 * make libwayland fail the connection. Needs the connection's lock, which also keeps argument objects alive.
 */
final class RequestEncoder {
    /** The {@code wl_argument} array. */
    final long slots;

    private final long arrays;
    private final long payload;

    /** The message's size on the wire so far. A string or array is stored at this offset into the payload. */
    private int size;

    RequestEncoder(Arena arena) {
        slots = Memory.allocate(arena, (long) Message.MAX_ARGUMENTS * Memory.WORD);
        arrays = Memory.allocate(arena, Message.MAX_ARGUMENTS * wl_array.sizeof());
        payload = Memory.allocate(arena, Message.MAX_BYTES);
    }

    /** Returns the message's size on the wire. */
    int encode(OutgoingRequest request, Message message) {
        int count = message.arguments.length;
        if (!message.onlyNumbers) {
            return encodeMixed(request, message);
        }
        for (int i = 0; i < count; i++) {
            Memory.putLong(slots + (long) i * Memory.WORD, request.numbers[i]);
        }
        return Message.HEADER_BYTES + Integer.BYTES * count;
    }

    /** Keeps the request's descriptors open, and makes sure that libwayland will be able to copy them. */
    void acquireFds(OutgoingRequest request, Message message) {
        acquireFds(request, message, 0);
    }

    void releaseFds(OutgoingRequest request) {
        for (int i = 0; i < request.message().arguments.length; i++) {
            if (request.message().arguments[i].kind() == Argument.FD) {
                fd(request, i).release();
            }
        }
    }

    /** Recursive, so that all trial copies are open at once and a failure releases those before it. */
    private void acquireFds(OutgoingRequest request, Message message, int index) {
        if (index == message.arguments.length) {
            return;
        }
        if (message.arguments[index].kind() != Argument.FD) {
            acquireFds(request, message, index + 1);
            return;
        }
        Fd fd = fd(request, index);
        if (!fd.tryAcquire()) {
            throw closedFd(request, index);
        }
        int trial = Descriptors.duplicate(fd.acquiredNumber());
        try {
            if (trial < 0) {
                throw Descriptors.isOpen(fd.acquiredNumber())
                        ? Fd.exhausted("send " + request.target.name(message))
                        : closedFd(request, index);
            }
            acquireFds(request, message, index + 1);
        } catch (RuntimeException e) {
            fd.release();
            throw e;
        } finally {
            if (trial >= 0) {
                Descriptors.close(trial);
            }
        }
    }

    private int encodeMixed(OutgoingRequest request, Message message) {
        size = Message.HEADER_BYTES;
        long slot = slots;
        for (int i = 0; i < message.arguments.length; i++) {
            Argument argument = message.arguments[i];
            if (argument.isUntypedNewId()) {
                grow(request, 2 * Integer.BYTES);
                Memory.putLong(
                        slot,
                        string(
                                request,
                                i,
                                Objects.requireNonNull(request.childType).name()));
                Memory.putLong(slot + Memory.WORD, request.childVersion);
                slot += 2 * Memory.WORD;
            }
            grow(request, argument.kind() == Argument.FD ? 0 : Integer.BYTES);
            Memory.putLong(slot, word(request, i, argument));
            slot += Memory.WORD;
        }
        return size;
    }

    private long word(OutgoingRequest request, int index, Argument argument) {
        if (argument.isNumber() || argument.kind() == Argument.NEW_ID) {
            return request.numbers[index];
        }
        Object value = request.references[index];
        if (value == null && !argument.nullable()) {
            throw new NullPointerException(request.name(index) + " must not be null");
        }
        return switch (argument.kind()) {
            case Argument.OBJECT ->
                value == null ? 0 : object(request, index, argument, ((WaylandProxy) value).runtime);
            case Argument.STRING -> value == null ? 0 : string(request, index, (String) value);
            case Argument.ARRAY -> array(request, index, (ByteBuffer) value);
            default -> {
                if (fd(request, index).isClosed()) {
                    throw closedFd(request, index);
                }
                yield fd(request, index).acquiredNumber();
            }
        };
    }

    private static long object(OutgoingRequest request, int index, Argument argument, ProxyHandle object) {
        if (object.connection != request.target.connection) {
            throw new IllegalArgumentException(
                    request.name(index) + " is " + object + " of another display. Use an object of the same display.");
        }
        if (object.isClosed()) {
            throw new IllegalStateException(
                    request.name(index) + " is " + object + ", which is closed. Pass an open one.");
        }
        WaylandInterface<?> expected = argument.type();
        if (expected != null && !expected.accepts(object.type)) {
            throw new IllegalArgumentException(
                    request.name(index) + " is " + object + ". Pass a " + expected.name() + ".");
        }
        return object.address;
    }

    private long string(OutgoingRequest request, int index, String text) {
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    request.name(index) + " has a NUL at index " + text.indexOf('\0') + ". Remove it.");
        }
        byte[] bytes = text.getBytes(UTF_8);
        long address = payload + size;
        grow(request, bytes.length + 1L);
        Memory.putString(address, bytes);
        return address;
    }

    /** Null is sent as empty, which is the same on the wire and is what newer libwayland insists on. */
    private long array(OutgoingRequest request, int index, @Nullable ByteBuffer bytes) {
        int length = bytes == null ? 0 : bytes.remaining();
        long data = payload + size;
        grow(request, length);
        if (bytes != null) {
            Memory.putBytes(data, bytes, length);
        }
        long array = arrays + index * wl_array.sizeof();
        Memory.putLong(array + wl_array.size$offset(), length);
        Memory.putLong(array + wl_array.data$offset(), data);
        return array;
    }

    private void grow(OutgoingRequest request, long bytes) {
        long grown = size + ((bytes + 3) & ~3L);
        if (grown > Message.MAX_BYTES) {
            throw new IllegalArgumentException(request.target.name(request.message()) + " would take " + grown
                    + " bytes or more, but a message may take " + Message.MAX_BYTES
                    + ". Shorten its strings or arrays.");
        }
        size = (int) grown;
    }

    private static Fd fd(OutgoingRequest request, int index) {
        return (Fd) Objects.requireNonNull(request.references[index]);
    }

    private static IllegalStateException closedFd(OutgoingRequest request, int index) {
        return new IllegalStateException(request.name(index)
                + " is a closed Fd. Keep it open until the request returns; for a received one, call take().");
    }
}
