package dev.waylark.internal.receive;

import dev.waylark.Fd;
import dev.waylark.WaylandException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.Faces;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Link;
import dev.waylark.spi.Arguments;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event's arguments, copied out of the transport so that nothing a listener does can reach its memory. */
final class EventArguments extends Values implements Arguments {
    EventArguments(int capacity) {
        super(capacity);
    }

    /** Takes over the event's descriptors, and leaves its new objects as links. {@link #release} must follow. */
    EventArguments decode(Message event, EventSink.Decoder decoder, long position) {
        decoder.decode(event, position, this);
        if (!event.onlyNumbers) {
            for (int i = 0; i < event.arguments.length; i++) {
                char kind = event.arguments[i].kind();
                if (kind == Argument.ARRAY) {
                    byte[] bytes = references[i] instanceof byte[] sent ? sent : new byte[0];
                    references[i] = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
                } else if (kind == Argument.OBJECT && references[i] instanceof Link link) {
                    references[i] = link.owner() instanceof ProxyHandle object ? object.proxy : null;
                } else if (references[i] instanceof OpenFd fd) {
                    references[i] = Faces.ACCESS.fd(fd);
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
                OpenFd.of(fd).closeUnlessTaken();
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
        return object != null && Definition.of(type).accepts(ProxyHandle.of(object).type) ? (T) object : null;
    }

    @Override
    public @Nullable WaylandProxy getObject(int index) {
        WaylandProxy object = (WaylandProxy) references[index];
        return object == null || ProxyHandle.of(object).isMarkedClosed() ? null : object;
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
}
