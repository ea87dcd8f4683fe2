package dev.waylark.internal.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.Fd;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.Link;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a request that would harm the connection, and puts the arguments of any other as a transport takes them. Needs
 * the connection's lock, which also keeps argument objects alive.
 */
public final class RequestChecks {
    private final Gate gate;
    private final Failure failure;
    private final Values converted = new Values(Message.MAX_ARGUMENTS);

    /** The message's size on the wire so far. */
    private int size;

    public RequestChecks(Gate gate, Failure failure) {
        this.gate = gate;
        this.failure = failure;
    }

    /**
     * Returns the message's size on the wire.
     *
     * @param lingering whether the target may be closed, as long as it is not freed
     */
    int check(OutgoingRequest request, Message message, boolean lingering) {
        ProxyHandle target = request.target();
        if (lingering ? target.isFreed() || gate.isShut() : target.isClosed()) {
            throw target.closedFailure(message.name);
        }
        failure.throwIfFailed();
        if (message.since > target.version || message.opcode >= target.usableRequests) {
            throw new UnsupportedOperationException(target.name(message) + " needs version " + message.since
                    + ", but the object has version " + target.version
                    + ". Bind a higher version if the compositor offers it, and check version() first.");
        }
        return message.onlyNumbers
                ? Message.HEADER_BYTES + Integer.BYTES * message.count
                : checkArguments(request, message);
    }

    /** The arguments of the request that was last checked. */
    Values arguments(OutgoingRequest request, Message message) {
        return message.onlyNumbers ? request : converted;
    }

    /** Keeps the request's descriptors open until {@link #releaseFds}, or throws and keeps none. */
    void acquireFds(OutgoingRequest request, Message message) {
        for (int i = 0; i < message.arguments.length; i++) {
            if (converted.references[i] instanceof OpenFd fd && !fd.tryAcquire()) {
                releaseFds(i);
                throw closedFd(request, i);
            }
        }
    }

    /** Releases the descriptors among the first arguments. */
    void releaseFds(int count) {
        for (int i = 0; i < count; i++) {
            if (converted.references[i] instanceof OpenFd fd) {
                fd.release();
            }
        }
    }

    /** Says why the transport cannot send the request's descriptors. */
    RuntimeException unsendableFds(OutgoingRequest request, Message message) {
        for (int i = 0; i < message.arguments.length; i++) {
            if (converted.references[i] instanceof OpenFd fd && fd.isClosedElsewhere()) {
                return closedFd(request, i);
            }
        }
        return Descriptors.exhausted("send " + request.target().name(message));
    }

    private int checkArguments(OutgoingRequest request, Message message) {
        size = Message.HEADER_BYTES;
        for (int i = 0; i < message.arguments.length; i++) {
            Argument argument = message.arguments[i];
            grow(request, argument.kind() == Argument.FD ? 0 : Integer.BYTES);
            converted.numbers[i] = request.numbers[i];
            Object value = convert(request, i, argument);
            // Storing a reference costs a garbage collector's barrier, and comparing one does not.
            if (converted.references[i] != value) {
                converted.references[i] = value;
            }
        }
        return size;
    }

    private @Nullable Object convert(OutgoingRequest request, int index, Argument argument) {
        if (argument.isUntypedNewId()) {
            grow(request, 2 * Integer.BYTES);
            converted.numbers[index] = request.childVersion();
            return string(request, index, request.childType().name);
        }
        if (argument.isNumber() || argument.kind() == Argument.NEW_ID) {
            return null;
        }
        Object value = request.references[index];
        if (value == null) {
            if (!argument.nullable()) {
                throw new NullPointerException(request.name(index) + " must not be null");
            }
            // A null array is sent as empty, which is the same on the wire and is what newer libwayland insists on.
            return argument.kind() == Argument.ARRAY ? new byte[0] : null;
        }
        return switch (argument.kind()) {
            case Argument.OBJECT -> object(request, index, argument, ProxyHandle.of((WaylandProxy) value));
            case Argument.STRING -> string(request, index, (String) value);
            case Argument.ARRAY -> array(request, (ByteBuffer) value);
            default -> fd(request, index, OpenFd.of((Fd) value));
        };
    }

    private static Link object(OutgoingRequest request, int index, Argument argument, ProxyHandle object) {
        if (!object.sharesDisplayWith(request.target())) {
            throw new IllegalArgumentException(
                    request.name(index) + " is " + object + " of another display." + object.adviseForAnotherDisplay());
        }
        if (object.isClosed()) {
            throw new IllegalStateException(
                    request.name(index) + " is " + object + ", which is closed. Pass an open one.");
        }
        Definition expected = argument.type();
        if (expected != null && !expected.accepts(object.type)) {
            throw new IllegalArgumentException(
                    request.name(index) + " is " + object + ". Pass a " + expected.name + ".");
        }
        return object.link;
    }

    private byte[] string(OutgoingRequest request, int index, String text) {
        if (text.indexOf('\0') >= 0) {
            throw new IllegalArgumentException(
                    request.name(index) + " has a NUL at index " + text.indexOf('\0') + ". Remove it.");
        }
        byte[] bytes = text.getBytes(UTF_8);
        grow(request, bytes.length + 1L);
        return bytes;
    }

    private byte[] array(OutgoingRequest request, ByteBuffer buffer) {
        int length = buffer.remaining();
        grow(request, length);
        byte[] bytes = new byte[length];
        buffer.get(buffer.position(), bytes);
        return bytes;
    }

    private static OpenFd fd(OutgoingRequest request, int index, OpenFd fd) {
        if (fd.isClosed()) {
            throw closedFd(request, index);
        }
        return fd;
    }

    private void grow(OutgoingRequest request, long bytes) {
        long grown = size + ((bytes + 3) & ~3L);
        if (grown > Message.MAX_BYTES) {
            throw new IllegalArgumentException(request.target().name(request.message()) + " would take " + grown
                    + " bytes or more, but a message may take " + Message.MAX_BYTES
                    + ". Shorten its strings or arrays.");
        }
        size = (int) grown;
    }

    private static IllegalStateException closedFd(OutgoingRequest request, int index) {
        return new IllegalStateException(request.name(index)
                + " is a closed Fd. Keep it open until the request returns; for a received one, call take().");
    }
}
