package dev.waylark;

import dev.waylark.spi.EnumValue;
import dev.waylark.spi.Request;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects one request's arguments. Each thread reuses one, so collecting takes no lock and allocates nothing. */
final class OutgoingRequest implements Request {
    private static final ThreadLocal<@Nullable OutgoingRequest> SPARE = new ThreadLocal<>();

    final int[] numbers = new int[Message.MAX_ARGUMENTS];
    final @Nullable Object[] references = new Object[Message.MAX_ARGUMENTS];

    ProxyHandle target;
    private int opcode;
    private int count;
    private long shape;

    @Nullable
    WaylandInterface<?> childType;

    int childVersion;

    /** Set when the child is one of the runtime's own callbacks. */
    @Nullable
    Runnable syncAction;

    private OutgoingRequest(ProxyHandle target) {
        this.target = target;
    }

    static OutgoingRequest begin(ProxyHandle target, int opcode) {
        OutgoingRequest request = SPARE.get();
        if (request == null) {
            request = new OutgoingRequest(target);
            SPARE.set(request);
        }
        // Storing a reference costs a garbage collector's barrier, and comparing one does not.
        if (request.target != target) {
            request.target = target;
        }
        request.opcode = opcode;
        request.count = 0;
        request.shape = 0;
        if (request.syncAction != null) {
            request.syncAction = null;
        }
        return request;
    }

    /** Keeps this request intact while user code, which may make requests of its own, runs before it is sent. */
    void detach() {
        SPARE.remove();
    }

    Message message() {
        return target.description.requests[opcode];
    }

    @Override
    public Request putInt(int value) {
        return putNumber(Argument.INT, value);
    }

    @Override
    public Request putEnum(EnumValue value) {
        if (value == null) {
            throw new NullPointerException(name(count) + " must not be null");
        }
        return putNumber(Argument.INT, value.value());
    }

    @Override
    public Request putFixed(double value) {
        double scaled = Math.rint(value * 256);
        if (!(scaled >= Integer.MIN_VALUE && scaled <= Integer.MAX_VALUE)) {
            throw new IllegalArgumentException(
                    name(count) + " is " + value + ", but a fixed must lie between -8388608 and 8388607.996");
        }
        return putNumber(Argument.FIXED, (int) scaled);
    }

    @Override
    public Request putString(@Nullable String value) {
        return putReference(Argument.STRING, value);
    }

    @Override
    public Request putArray(@Nullable ByteBuffer value) {
        return putReference(Argument.ARRAY, value);
    }

    @Override
    public Request putFd(Fd value) {
        return putReference(Argument.FD, value);
    }

    @Override
    public Request putObject(@Nullable WaylandProxy value) {
        return putReference(Argument.OBJECT, value);
    }

    @Override
    public Request putNewId() {
        return putNumber(Argument.NEW_ID, 0);
    }

    @Override
    public void send() {
        Message message = message();
        requireMatch(message, message.newId < 0);
        finish(message);
    }

    @Override
    public <T extends WaylandProxy> T create(WaylandInterface<T> type) {
        Message message = message();
        requireMatch(message, message.newId >= 0 && message.arguments[message.newId].type() == type);
        return create(message, type, target.version);
    }

    @Override
    public <T extends WaylandProxy> T create(WaylandInterface<T> type, int version) {
        Message message = message();
        requireMatch(message, message.newId >= 0 && message.arguments[message.newId].isUntypedNewId());
        Objects.requireNonNull(type, "type");
        if (version < 1 || version > type.version()) {
            throw new IllegalArgumentException(target.name(message) + " cannot create " + type.name() + " version "
                    + version + ". Choose a version from 1 to " + type.version() + ".");
        }
        if (target.type.name().equals("wl_registry")) {
            target.requireOpen(message.name);
            target.connection.registry.checkBind(target, numbers[0], type, version);
        }
        return create(message, type, version);
    }

    /** Names an argument in an error. */
    String name(int index) {
        Message message = message();
        return "The argument " + message.arguments[index].name() + " of " + target.name(message);
    }

    @SuppressWarnings("unchecked") // The binding of a WaylandInterface<T> creates a T.
    private <T extends WaylandProxy> T create(Message message, WaylandInterface<T> type, int version) {
        childType = type;
        childVersion = version;
        NativeTables.of(type);
        return (T) Objects.requireNonNull(finish(message)).proxy;
    }

    private @Nullable ProxyHandle finish(Message message) {
        Connection connection = target.connection;
        try {
            return message.destructor
                    ? connection.lifetimes.sendDestructor(this)
                    : connection.sender.send(this, RequestSender.Effect.NONE);
        } finally {
            if (!message.onlyNumbers) {
                Arrays.fill(references, 0, message.arguments.length, null);
            }
        }
    }

    /** libwayland would read a number as a pointer, so even generated code is not taken on trust. */
    private void requireMatch(Message message, boolean finishMatches) {
        if (shape != message.shape || !finishMatches) {
            throw new IllegalArgumentException(
                    target.name(message) + " was built unlike its schema. Generate its binding again.");
        }
    }

    private Request putNumber(char kind, int value) {
        numbers[count++] = value;
        shape = Message.extendShape(shape, kind);
        return this;
    }

    private Request putReference(char kind, @Nullable Object value) {
        references[count++] = value;
        shape = Message.extendShape(shape, kind);
        return this;
    }
}
