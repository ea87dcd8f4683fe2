package dev.waylark;

import dev.waylark.spi.Binding;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Request;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of one protocol object. It goes from open to closed, which the user sees, and then to freed, when
 * libwayland's proxy is gone; {@link Lifetimes} explains the gap. Fields change under the connection's lock unless they
 * say otherwise.
 */
final class ProxyHandle implements Handle {
    enum Origin {
        CLIENT("created here"),
        SERVER("created by the compositor"),
        BORROWED("borrowed"),
        WRAPPER("wrapper"),
        DISPLAY("the connection");

        final String label;

        Origin(String label) {
            this.label = label;
        }
    }

    /** A {@link #creator} that is no thread's id: whoever dispatches, a listener may still be on its way. */
    static final long ANOTHER_THREAD = -1;

    /** A {@link #creator} for an object that has had its chance to get a listener. */
    static final long NOT_AWAITED = 0;

    final Connection connection;
    final WaylandInterface<?> type;
    final Binding<?> binding;
    final Description description;
    final Origin origin;
    final long address;
    final int id;
    final int version;
    final @Nullable ProxyHandle wrapped;

    @SuppressWarnings("NullAway.Init") // Set by attach(), before anything else sees the handle.
    WaylandProxy proxy;

    EventQueue queue;
    int slot;
    long serial;

    /** How many requests libwayland's table for this object has. Only a borrowed one can have fewer than ours. */
    int usableRequests;

    volatile @Nullable Object listener;
    volatile boolean closed;
    boolean freed;

    /** Some thread has begun to end this object, and will finish. */
    boolean ending;

    /** A destructor event is being delivered. The compositor has forgotten the object, and must not hear of it. */
    volatile boolean endedByCompositor;

    @Nullable
    List<Runnable> closeActions;

    /** For the runtime's own {@code wl_callback}s: what to do when they fire. */
    @Nullable
    Runnable syncAction;

    /** The id of the thread that created this, for {@link Backlog}. After birth, only the dispatching thread's. */
    long creator;

    /** How many of its events are in the {@link Backlog}. Written by the dispatching thread. */
    volatile int held;

    ProxyHandle(
            EventQueue queue,
            WaylandInterface<?> type,
            Origin origin,
            long address,
            int id,
            int version,
            @Nullable ProxyHandle wrapped) {
        this.connection = queue.connection;
        this.queue = queue;
        this.type = type;
        this.binding = type.binding;
        this.description = type.description();
        this.origin = origin;
        this.address = address;
        this.id = id;
        this.version = version;
        this.wrapped = wrapped;
        this.usableRequests = wrapped == null ? description.requests.length : wrapped.usableRequests;
    }

    /** Gives this handle its Java object. */
    ProxyHandle attach() {
        proxy = binding.create(this);
        return this;
    }

    /** Another handle for the same object, whose children are born on {@code target}. */
    ProxyHandle wrapperOn(EventQueue target) {
        return new ProxyHandle(target, type, Origin.WRAPPER, address, id, version, wrapped == null ? this : wrapped)
                .attach();
    }

    @Override
    public Request request(int opcode) {
        return OutgoingRequest.begin(this, opcode);
    }

    @Override
    public void setListener(Object replacement) {
        Objects.requireNonNull(replacement, "listener");
        requireOpen("setListener()");
        if (isForeign()) {
            throw new IllegalStateException(proxy + " cannot have a listener: its events go to "
                    + (origin == Origin.WRAPPER ? "the object that it wraps" : "the library that owns it"));
        }
        listener = replacement;
        // Closing writes the flag and then clears the listener, so one of us leaves it cleared.
        if (closed) {
            listener = null;
        } else if (held > 0) {
            queue.loop.listenerArrived();
        }
    }

    /** Whether the native proxy is someone else's to listen to and to destroy. */
    boolean isForeign() {
        return origin != Origin.CLIENT && origin != Origin.SERVER;
    }

    boolean createsObjects() {
        return version >= description.createsObjectsSince;
    }

    boolean isClosed() {
        return closed
                || connection.gate.isShut()
                || (isForeign() && (queue.closed || (wrapped != null && wrapped.isClosed())));
    }

    void requireOpen(String use) {
        if (isClosed()) {
            throw closedFailure(use);
        }
    }

    IllegalStateException closedFailure(String use) {
        return new IllegalStateException("Cannot use " + this + " for " + use + ": "
                + (connection.gate.isShut()
                        ? "its display is closed. Connect again."
                        : "it is closed. Create a new one."));
    }

    /** Names a message of this object in an error or a trace. */
    String name(Message message) {
        return this + "." + message.name;
    }

    @Override
    public String toString() {
        return type.name() + "#" + Integer.toUnsignedString(id);
    }
}
