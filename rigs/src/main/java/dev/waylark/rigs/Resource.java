package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import dev.waylark.rigs.wire.Signature;
import dev.waylark.rigs.wire.Signature.Kind;
import dev.waylark.rigs.wire.Signature.Parameter;
import dev.waylark.rigs.wire.WireInterface;
import dev.waylark.server.internal.object.ObjectHandle;
import dev.waylark.testing.internal.wire.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protocol object, as a scripted compositor sees it. Any thread may use it.
 *
 * <p>Events take their arguments in the protocol's order, <em>without</em> the {@code new_id}: a number for {@code int},
 * {@code uint} and {@code fixed}; a String; a Resource or null; a byte[], int[] or ByteBuffer for an array; a Descriptor
 * or its number, which stays the caller's. To misbehave, give a byte[] for a string (invalid UTF-8) or an Integer for
 * an object (any id). Events for a client that has gone are dropped.
 */
public final class Resource {
    final WireInterface type;

    @Nullable
    Request origin;

    private final Client client;
    private final ObjectHandle handle;
    private final int id;
    private final int version;

    Resource(Client client, ObjectHandle handle, WireInterface type) {
        this.client = client;
        this.handle = handle;
        this.id = handle.id();
        this.type = type;
        this.version = handle.version();
        client.live.add(this);
        handle.onDestroy(() -> client.live.remove(this));
    }

    /** {@return the owner} */
    public Client client() {
        return client;
    }

    /** {@return the id on the wire} */
    public int id() {
        return id;
    }

    /** {@return the interface's wire name} */
    public String interfaceName() {
        return type.name();
    }

    /** {@return the version bound, or inherited from the parent} */
    public int version() {
        return version;
    }

    /** {@return the request that created the object, whether or not it was recorded} */
    public Request origin() {
        return requireNonNull(origin, "no request created this object");
    }

    /** {@return whether either side has destroyed the object, or its client has gone} */
    public boolean isDestroyed() {
        return handle.isDestroyed();
    }

    /** Adds an action for when the object is destroyed, also by its client's going. */
    public void onDestroy(Runnable action) {
        client.server.monitor.run(() -> handle.onDestroy(action));
    }

    /**
     * Sends an event that is legal for this object, and destroys the object after a destructor event. Outside a handler
     * or a batch, the bytes are in the socket on return, unless it is full.
     */
    public void send(String event, @Nullable Object... arguments) {
        emit(event, arguments, true);
    }

    /** Sends an event only if the object is alive and its version has the event, as compositors do. */
    public void sendIfSupported(String event, @Nullable Object... arguments) {
        client.server.monitor.run(() -> {
            if (!isDestroyed() && type.event(event).since() <= version) {
                send(event, arguments);
            }
        });
    }

    /** Sends an event with a {@code new_id}, and returns the object that it creates. */
    public Resource create(String event, @Nullable Object... arguments) {
        return requireNonNull(emit(event, arguments, true), "the event creates nothing");
    }

    /** Sends an event without regard for version, nulls, the arguments' interfaces, or destruction. */
    public void sendUnchecked(String event, @Nullable Object... arguments) {
        emit(event, arguments, false);
    }

    /** {@return an event's bytes, to mutate or repeat for {@link Client#sendRaw}} Here a {@code new_id} is given. */
    public byte[] encode(String event, @Nullable Object... arguments) {
        return encode(type.event(event), orNull(arguments).clone(), new ArrayList<>());
    }

    /** Sends an opcode that the interface does not have. */
    public void sendUnknownOpcode() {
        client.sendRaw(Message.around(id, type.events().size() + 100, new byte[0]));
    }

    /** Sends a whole message that lacks all of the event's arguments. */
    public void sendShort(String event) {
        client.sendRaw(Message.around(id, type.event(event).opcode(), new byte[0]));
    }

    /** Sends all but the last bytes of an event, and hangs up. */
    public void cutOff(String event, @Nullable Object... arguments) {
        byte[] whole = encode(event, arguments);
        client.sendRaw(Arrays.copyOf(whole, whole.length - 2));
        client.hangUp();
    }

    /** Posts a protocol error by its name in the interface's {@code error} enum. */
    public void postError(String error, String message) {
        postError(requireNonNull(type.errors().get(error), () -> this + " has the errors " + type.errors()), message);
    }

    /** Posts a protocol error. Later requests are ignored; the socket stays open until {@link Client#hangUp}. */
    public void postError(int code, String message) {
        client.postError(this, code, message);
    }

    /** Frees the id, as a destructor does; for a client's id that sends {@code delete_id}. */
    public void destroy() {
        client.server.monitor.run(() -> {
            handle.destroy();
            // As in libwayland-server, a request to it is refused from now on, and a server's id is free at once.
            client.peer.objects().forget(handle);
        });
    }

    private @Nullable Resource emit(String event, @Nullable Object[] arguments, boolean checked) {
        Signature signature = type.event(event);
        @Nullable Object[] values = withRoomForNewId(signature, orNull(arguments));
        return client.server.monitor.<@Nullable Resource>get(() -> {
            if (checked && client.peer.isConnected()) {
                check(signature, values);
            }
            Resource created = null;
            for (int i = 0; i < values.length; i++) {
                Parameter parameter = signature.parameters().get(i);
                if (parameter.kind() == Kind.NEW_ID) {
                    int childId = client.peer.objects().reserveServerId();
                    created = client.create(childId, requireNonNull(parameter.interfaceName()), version);
                    values[i] = created;
                }
            }
            var fds = new ArrayList<Integer>();
            client.write(encode(signature, values, fds), fds);
            if (signature.destructor()) {
                destroy();
            }
            return created;
        });
    }

    private byte[] encode(Signature signature, @Nullable Object[] values, List<Integer> fds) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Resource object) {
                values[i] = object.id;
            }
        }
        return signature.encode(id, values, fds);
    }

    /** Java passes a lone {@code null} as the array itself. */
    private static @Nullable Object[] orNull(@Nullable Object @Nullable [] arguments) {
        return arguments == null ? new Object[1] : arguments;
    }

    private static @Nullable Object[] withRoomForNewId(Signature signature, @Nullable Object[] arguments) {
        List<@Nullable Object> values = new ArrayList<>(Arrays.asList(arguments));
        for (int i = 0; i < signature.parameters().size() && i <= values.size(); i++) {
            if (signature.parameters().get(i).kind() == Kind.NEW_ID) {
                values.add(i, 0);
            }
        }
        if (values.size() != signature.parameters().size()) {
            throw new IllegalArgumentException(
                    signature.name() + " takes " + signature.parameterNames() + ", less any new_id");
        }
        return values.toArray();
    }

    private void check(Signature signature, @Nullable Object[] values) {
        if (isDestroyed()) {
            throw new IllegalStateException(this + " is destroyed, so it cannot send " + signature.name());
        }
        if (signature.since() > version) {
            throw new IllegalStateException(signature.name() + " is too new for " + this + " at version " + version);
        }
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = signature.parameters().get(i);
            String wanted = parameter.interfaceName();
            boolean unfit = values[i] instanceof Resource object
                    && (object.client != client || (wanted != null && !wanted.equals(object.interfaceName())));
            if (unfit || (values[i] == null && !parameter.nullable())) {
                throw new IllegalArgumentException(
                        signature.name() + ": " + parameter.name() + " cannot be " + values[i]);
            }
        }
    }

    @Override
    public String toString() {
        return type.name() + "#" + Integer.toUnsignedString(id);
    }
}
