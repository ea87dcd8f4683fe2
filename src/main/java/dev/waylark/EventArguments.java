package dev.waylark;

import dev.waylark.ProxyHandle.Origin;
import dev.waylark.internal.sys.LibWayland;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.wl_array;
import dev.waylark.spi.Arguments;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event's arguments, copied out of libwayland's array so that nothing a listener does can reach native memory. */
final class EventArguments implements Arguments {
    final int[] numbers;
    final @Nullable Object[] references;

    EventArguments(int capacity) {
        numbers = new int[capacity];
        references = new Object[capacity];
    }

    /** Takes over the descriptors and new proxies among the slots. {@link #release} must follow. */
    EventArguments decode(ProxyHandle target, Message event, long slots) {
        int count = event.arguments.length;
        for (int i = 0; i < count; i++) {
            numbers[i] = Memory.getInt(slots + (long) i * Memory.WORD);
        }
        if (!event.onlyNumbers) {
            for (int i = 0; i < count; i++) {
                if (!event.arguments[i].isNumber()) {
                    references[i] = reference(target, event.arguments[i], slots + (long) i * Memory.WORD);
                }
            }
        }
        return this;
    }

    /** Closes the descriptors that nobody took and, if no listener saw the event, the objects that it created. */
    void release(Message event, boolean heard) {
        for (int i = 0; i < event.arguments.length; i++) {
            Object value = references[i];
            references[i] = null;
            if (value instanceof Fd fd) {
                fd.closeUnlessTaken();
            } else if (!heard && event.arguments[i].kind() == Argument.NEW_ID && value instanceof WaylandProxy child) {
                child.close();
            }
        }
    }

    @Override
    public int getInt(int index) {
        return numbers[index];
    }

    @Override
    public double getFixed(int index) {
        return numbers[index] * (1.0 / 256);
    }

    @Override
    public String getString(int index) {
        return Objects.requireNonNullElse(getNullableString(index), "");
    }

    @Override
    public @Nullable String getNullableString(int index) {
        return (String) references[index];
    }

    @Override
    public ByteBuffer getArray(int index) {
        return (ByteBuffer) Objects.requireNonNull(references[index]);
    }

    @Override
    public Fd getFd(int index) {
        return (Fd) Objects.requireNonNull(references[index]);
    }

    @Override
    @SuppressWarnings("unchecked") // An interface accepts only objects of its own class.
    public <T extends WaylandProxy> @Nullable T getObject(int index, WaylandInterface<T> type) {
        WaylandProxy object = getObject(index);
        return object != null && type.accepts(object.runtime.type) ? (T) object : null;
    }

    @Override
    public @Nullable WaylandProxy getObject(int index) {
        WaylandProxy object = (WaylandProxy) references[index];
        return object == null || object.runtime.closed ? null : object;
    }

    @Override
    @SuppressWarnings("unchecked") // It was created from the interface that the schema names.
    public <T extends WaylandProxy> T getNewObject(int index, WaylandInterface<T> type) {
        WaylandProxy object = (WaylandProxy) references[index];
        if (object == null) {
            throw new WaylandException("The compositor announced a new " + type.name() + " without an id");
        }
        return (T) object;
    }

    private static @Nullable Object reference(ProxyHandle target, Argument argument, long slot) {
        if (argument.kind() == Argument.FD) {
            return new Fd(Memory.getInt(slot));
        }
        long pointer = Memory.getLong(slot);
        if (argument.kind() == Argument.ARRAY) {
            return ByteBuffer.wrap(pointer == 0 ? new byte[0] : bytes(pointer)).order(ByteOrder.nativeOrder());
        }
        if (pointer == 0) {
            return null;
        }
        if (argument.kind() == Argument.STRING) {
            return Memory.getString(pointer);
        }
        synchronized (target.connection.lock) {
            ProxyHandle object = argument.kind() == Argument.NEW_ID
                    ? adopt(target, Objects.requireNonNull(argument.type()), pointer)
                    : target.connection.objects.find(pointer);
            return object == null ? null : object.proxy;
        }
    }

    private static byte[] bytes(long array) {
        int size = (int) Memory.getLong(array + wl_array.size$offset());
        return Memory.getBytes(Memory.getLong(array + wl_array.data$offset()), size);
    }

    private static ProxyHandle adopt(ProxyHandle parent, WaylandInterface<?> type, long address) {
        // The parent may have moved off a closed queue since libwayland read this event.
        LibWayland.setQueue(address, parent.queue.address);
        return parent.connection.objects.register(parent.queue, type, Origin.SERVER, address, parent.version, null);
    }
}
