package dev.waylark.internal.send;

import dev.waylark.Fd;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.spi.EnumValue;
import dev.waylark.spi.Request;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects one request's arguments. Each thread reuses one, so collecting takes no lock and allocates nothing. */
public final class OutgoingRequest extends Values implements Request {
    private static final ThreadLocal<@Nullable OutgoingRequest> SPARE = new ThreadLocal<>();

    private ProxyHandle target;
    private @Nullable RequestRouter router;
    private int opcode;
    private int count;
    private long shape;
    private @Nullable Definition childType;
    private int childVersion;

    /** Set when the child is one of the runtime's own callbacks. */
    private @Nullable Runnable syncAction;

    private OutgoingRequest(ProxyHandle target) {
        super(Message.MAX_ARGUMENTS);
        this.target = target;
    }

    /** Such a request goes to a {@link RequestSender} as it is. Generated code's begin at a {@link RequestRouter}. */
    public static OutgoingRequest begin(ProxyHandle target, int opcode) {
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
    public void detach() {
        SPARE.remove();
    }

    public ProxyHandle target() {
        return target;
    }

    public Message message() {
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
        requireMatch(message, message.newId >= 0 && message.arguments[message.newId].type() == Definition.of(type));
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
        if (target.type.name.equals("wl_registry")) {
            target.requireOpen(message.name);
            Objects.requireNonNull(router).checkBind(target, numbers[0], Definition.of(type), version);
        }
        return create(message, type, version);
    }

    OutgoingRequest through(RequestRouter next) {
        if (router != next) {
            router = next;
        }
        return this;
    }

    /** Makes this {@code wl_display.sync} one of the runtime's own. */
    OutgoingRequest asSync(Runnable action) {
        syncAction = action;
        setChild(WlCallback.INTERFACE, 1);
        return this;
    }

    @Nullable
    Runnable syncAction() {
        return syncAction;
    }

    Definition childType() {
        return Objects.requireNonNull(childType);
    }

    int childVersion() {
        return childVersion;
    }

    /** Names an argument in an error. */
    String name(int index) {
        Message message = message();
        return "The argument " + message.arguments[index].name() + " of " + target.name(message);
    }

    @SuppressWarnings("unchecked") // The binding of a WaylandInterface<T> creates a T.
    private <T extends WaylandProxy> T create(Message message, WaylandInterface<T> type, int version) {
        setChild(type, version);
        return (T) Objects.requireNonNull(finish(message)).proxy;
    }

    private void setChild(WaylandInterface<?> type, int version) {
        Definition definition = Definition.of(type);
        if (childType != definition) {
            // Describing runs class initialisers, which must not happen under the connection's lock.
            definition.family();
            childType = definition;
        }
        childVersion = version;
    }

    private @Nullable ProxyHandle finish(Message message) {
        try {
            return Objects.requireNonNull(router).route(this, message);
        } finally {
            if (!message.onlyNumbers) {
                Arrays.fill(references, 0, message.arguments.length, null);
            }
        }
    }

    /** A transport would read a number as a pointer, so even generated code is not taken on trust. */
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
