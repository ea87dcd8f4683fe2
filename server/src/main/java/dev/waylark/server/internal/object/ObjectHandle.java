package dev.waylark.server.internal.object;

import dev.waylark.server.Resource;
import dev.waylark.server.internal.schema.Definition;
import dev.waylark.server.internal.schema.Messages;
import dev.waylark.server.spi.Handle;
import dev.waylark.server.spi.OutgoingEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one object. */
public final class ObjectHandle implements Handle {
    private final Peer peer;
    private final int id;
    private final Definition<?> type;
    private final Messages messages;
    private final int version;
    private @Nullable Resource resource;
    private @Nullable Object listener;
    private @Nullable List<Runnable> destroyActions;
    private volatile boolean destroyed;

    private ObjectHandle(Peer peer, int id, Definition<?> type, int version) {
        this.peer = peer;
        this.id = id;
        this.type = type;
        this.messages = type.messages();
        this.version = version;
    }

    /** Makes an object at an id that the table has reserved. With an id of 0 it is destroyed from the start. */
    public static <T extends Resource> T create(Peer peer, int id, Definition<T> type, int version) {
        var handle = new ObjectHandle(peer, id, type, version);
        T resource = type.binding().create(handle);
        handle.resource = resource;
        if (id == 0) {
            handle.destroyed = true;
        } else {
            peer.objects().put(handle);
        }
        return resource;
    }

    public Resource resource() {
        return Objects.requireNonNull(resource);
    }

    public Messages messages() {
        return messages;
    }

    public int id() {
        return id;
    }

    public int version() {
        return version;
    }

    public Definition<?> type() {
        return type;
    }

    public Peer client() {
        return peer;
    }

    public @Nullable Object listener() {
        peer.host.checkThread();
        return listener;
    }

    @Override
    public void setListener(Object replacement) {
        peer.host.checkThread();
        Objects.requireNonNull(replacement, "listener");
        listener = destroyed ? null : replacement;
    }

    @Override
    public OutgoingEvent event(int opcode) {
        peer.host.checkThread();
        return peer.encoder.start(this, opcode);
    }

    public boolean isDestroyed() {
        return destroyed;
    }

    public void onDestroy(Runnable action) {
        peer.host.checkThread();
        Objects.requireNonNull(action, "action");
        if (destroyed) {
            action.run();
            return;
        }
        if (destroyActions == null) {
            destroyActions = new ArrayList<>(2);
        }
        destroyActions.add(action);
    }

    public void destroy() {
        peer.host.checkThread();
        if (destroyed) {
            return;
        }
        destroyed = true;
        listener = null;
        List<Runnable> actions = destroyActions;
        destroyActions = null;
        if (actions != null) {
            actions.forEach(peer.host::guard);
        }
        if (!ObjectTable.isServerId(id)) {
            peer.sendDeleteId(id);
        } else if (!messages.hasDestructorRequest(version)) {
            peer.objects().retire(id);
        }
    }

    @Override
    public void postError(int code, String message) {
        peer.host.checkThread();
        peer.fail(this, code, Objects.requireNonNull(message, "message"));
    }

    @Override
    public String toString() {
        return type + "#" + Integer.toUnsignedString(id);
    }
}
