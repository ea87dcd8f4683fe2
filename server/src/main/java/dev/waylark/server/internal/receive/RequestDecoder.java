package dev.waylark.server.internal.receive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.NewResource;
import dev.waylark.server.Resource;
import dev.waylark.server.ServerFd;
import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.internal.schema.Message;
import dev.waylark.server.internal.schema.Parameter;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Violation;
import dev.waylark.server.internal.wire.Words;
import dev.waylark.server.spi.Arguments;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of one request into arguments, or throws a {@link Violation} before any listener has seen them. */
final class RequestDecoder implements Arguments {
    private final int[] numbers = new int[Message.MAX_PARAMETERS];
    private final @Nullable Object[] values = new Object[Message.MAX_PARAMETERS];
    private int valuesUsed;
    private int position;

    /** Creates the objects that the request asks for. {@link #finish} must follow, even if this throws. */
    void decode(ObjectHandle target, Message request, Inbox inbox) {
        position = inbox.bodyStart();
        for (int i = 0; i < request.parameterCount(); i++) {
            Parameter parameter = request.parameter(i);
            if (parameter.kind() == Parameter.Kind.INT || parameter.kind() == Parameter.Kind.FIXED) {
                numbers[i] = word(request, parameter, inbox);
            } else {
                valuesUsed = i + 1;
                values[i] = value(target, request, parameter, inbox);
            }
        }
        if (position != inbox.bodyEnd()) {
            int extra = inbox.bodyEnd() - position;
            throw new Violation(Violation.INVALID_METHOD, request + " has " + extra + " bytes too many");
        }
    }

    /** Closes the descriptors that no listener took, and lets go of the rest. */
    void finish() {
        for (int i = 0; i < valuesUsed; i++) {
            if (values[i] instanceof OpenFd fd) {
                fd.closeUnlessTaken();
            } else if (values[i] instanceof PendingObject pending) {
                pending.expire();
            }
            values[i] = null;
        }
        valuesUsed = 0;
    }

    private @Nullable Object value(ObjectHandle target, Message request, Parameter parameter, Inbox inbox) {
        Object value = switch (parameter.kind()) {
            case STRING -> string(request, parameter, inbox);
            case ARRAY -> ByteBuffer.wrap(blob(request, parameter, inbox)).order(ByteOrder.nativeOrder());
            case OBJECT -> object(target.client(), request, parameter, word(request, parameter, inbox));
            case NEW_ID -> newObject(target, request, parameter, inbox);
            case FD -> inbox.nextFd();
            case INT, FIXED -> throw new AssertionError(parameter);
        };
        if (value == null && !parameter.nullable()) {
            throw malformed(request, parameter, parameter.kind() == Parameter.Kind.FD ? "did not arrive" : "is null");
        }
        return value;
    }

    private int word(Message request, Parameter parameter, Inbox inbox) {
        if (position == inbox.bodyEnd()) {
            throw malformed(request, parameter, "is missing");
        }
        position += Integer.BYTES;
        return Words.get(inbox.bytes(), position - Integer.BYTES);
    }

    private byte[] blob(Message request, Parameter parameter, Inbox inbox) {
        int length = word(request, parameter, inbox);
        if (length < 0 || length > inbox.bodyEnd() - position) {
            throw malformed(request, parameter, "is longer than the message");
        }
        int start = position;
        position += Words.padded(length);
        return Arrays.copyOfRange(inbox.bytes(), start, start + length);
    }

    /** Bad UTF-8 is mended and not refused: real programs cut their titles in the middle of a character. */
    private @Nullable String string(Message request, Parameter parameter, Inbox inbox) {
        byte[] bytes = blob(request, parameter, inbox);
        if (bytes.length == 0) {
            return null;
        }
        String text = new String(bytes, 0, bytes.length - 1, UTF_8);
        if (bytes[bytes.length - 1] != 0 || text.indexOf('\0') >= 0) {
            throw malformed(request, parameter, "does not end at its first NUL");
        }
        return text;
    }

    private static @Nullable Resource object(Peer peer, Message request, Parameter parameter, int id) {
        if (id == 0) {
            return null;
        }
        ObjectHandle object = peer.objects().get(id);
        if (object == null) {
            throw malformed(request, parameter, "is " + Integer.toUnsignedString(id) + ", which is no object");
        }
        Definition<?> wanted = parameter.type();
        if (wanted == null || wanted.accepts(object.type())) {
            return object.resource();
        }
        if (wanted.name().equals(object.type().name())) {
            throw new Violation(
                    Violation.IMPLEMENTATION, request + ": the server mixes two generated classes for " + wanted);
        }
        throw malformed(request, parameter, "must be a " + wanted + ", not " + object);
    }

    private Object newObject(ObjectHandle parent, Message request, Parameter parameter, Inbox inbox) {
        Definition<?> type = parameter.type();
        String name = type == null ? string(request, parameter, inbox) : type.name();
        if (name == null) {
            throw malformed(request, parameter, "names no interface");
        }
        int version = type == null ? word(request, parameter, inbox) : parent.version();
        int id = word(request, parameter, inbox);
        parent.client().objects().reserve(id);
        return type == null || type.isExternal()
                ? new PendingObject(parent, id, name, version, type == null)
                : ObjectHandle.create(parent.client(), id, type, version);
    }

    private static Violation malformed(Message request, Parameter parameter, String problem) {
        return new Violation(Violation.INVALID_METHOD, request + ": " + parameter.name() + " " + problem);
    }

    @Override
    public int getInt(int index) {
        return numbers[index];
    }

    @Override
    public double getFixed(int index) {
        return numbers[index] / 256.0;
    }

    @Override
    public String getString(int index) {
        return (String) present(index);
    }

    @Override
    public @Nullable String getNullableString(int index) {
        return (String) values[index];
    }

    @Override
    public Resource getObject(int index) {
        return (Resource) present(index);
    }

    @Override
    public @Nullable Resource getNullableObject(int index) {
        return (Resource) values[index];
    }

    @Override
    public NewResource getNewResource(int index) {
        return (NewResource) present(index);
    }

    @Override
    public ByteBuffer getArray(int index) {
        return (ByteBuffer) present(index);
    }

    @Override
    public ServerFd getFd(int index) {
        return (ServerFd) present(index);
    }

    private Object present(int index) {
        return Objects.requireNonNull(values[index]);
    }
}
