package dev.waylark.internal.object;

import dev.waylark.WaylandProxy;
import dev.waylark.internal.Faces;
import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Description;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.transport.Link;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of one protocol object. It goes from open to closed, which the user sees, and then to freed, when the
 * transport has forgotten it; the room {@code lifetime} explains the gap. It changes under the connection's lock unless
 * a member says otherwise.
 */
public final class ProxyHandle implements Handle {
    /** Who made the object. */
    public enum Origin {
        CLIENT("created here"),
        SERVER("created by the compositor"),
        BORROWED("borrowed"),
        WRAPPER("wrapper"),
        DISPLAY("the connection");

        public final String label;

        Origin(String label) {
            this.label = label;
        }
    }

    /** A {@link #creator} that is no thread's id: whoever dispatches, a listener may still be on its way. */
    private static final long ANOTHER_THREAD = -1;

    /** A {@link #creator} for an object that has had its chance to get a listener. */
    private static final long NOT_AWAITED = 0;

    public final Definition type;
    public final Description description;
    public final Origin origin;
    public final Link link;
    public final int version;
    public final int usableRequests;
    public final WaylandProxy proxy;

    /** For the runtime's own {@code wl_callback}s: what to do when they fire. */
    public final @Nullable Runnable syncAction;

    private final Gate gate;
    private final @Nullable ProxyHandle wrapped;
    private ObjectQueue queue;
    private volatile @Nullable Object listener;
    private volatile boolean closed;
    private boolean freed;
    private boolean ending;
    private volatile boolean endedByCompositor;
    private @Nullable List<Runnable> closeActions;

    /** The id of the thread that created this. After birth, only the dispatching thread's. */
    private long creator = Thread.currentThread().threadId();

    /** How many of its events wait for a listener. Written by the dispatching thread. */
    private volatile int held;

    // Its neighbours by age, which are ObjectStore's to change.
    @Nullable
    ProxyHandle older;

    @Nullable
    ProxyHandle newer;

    ProxyHandle(
            ObjectQueue queue,
            Definition type,
            Origin origin,
            Link link,
            @Nullable ProxyHandle wrapped,
            @Nullable Runnable syncAction) {
        this.gate = queue.gate;
        this.queue = queue;
        this.type = type;
        this.description = type.description();
        this.origin = origin;
        this.link = link;
        this.version = link.version;
        this.wrapped = wrapped;
        this.syncAction = syncAction;
        this.usableRequests = wrapped == null ? link.usableRequests() : wrapped.usableRequests;
        this.proxy = type.binding.create(this);
    }

    public static ProxyHandle of(WaylandProxy object) {
        return (ProxyHandle) Faces.ACCESS.stateOf(object);
    }

    /** Another handle for the same object, whose children are born on {@code target}. */
    public ProxyHandle wrapperOn(ObjectQueue target) {
        if (target.gate != gate) {
            throw new IllegalArgumentException(this + " belongs to another display than " + target);
        }
        requireOpen("wrap()");
        return new ProxyHandle(target, type, Origin.WRAPPER, link, wrapped == null ? this : wrapped, null);
    }

    @Override
    public Request request(int opcode) {
        return queue.requests.begin(this, opcode);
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
            queue.dispatcher.heldEventsReady();
        }
    }

    public @Nullable Object listener() {
        return listener;
    }

    public ObjectQueue queue() {
        return queue;
    }

    public boolean sharesDisplayWith(ProxyHandle other) {
        return gate == other.gate;
    }

    /** Whether the object is someone else's to listen to and to destroy. */
    public boolean isForeign() {
        return origin != Origin.CLIENT && origin != Origin.SERVER;
    }

    public boolean createsObjects() {
        return version >= description.createsObjectsSince;
    }

    /** Whether a thread other than the calling one may be about to set the first listener. */
    public boolean isListenerAwaited() {
        return creator != NOT_AWAITED && creator != Thread.currentThread().threadId();
    }

    public boolean hasStoppedAwaitingListener() {
        return creator == NOT_AWAITED;
    }

    /** Says that a listener may still come, whichever thread dispatches, or that it has had its chance. */
    public void awaitListener(boolean awaited) {
        creator = awaited ? ANOTHER_THREAD : NOT_AWAITED;
    }

    public boolean hasHeldEvents() {
        return held > 0;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One writer.
    public void countHeldEvents(int change) {
        held += change;
    }

    public void addCloseAction(Runnable action) {
        if (closeActions == null) {
            closeActions = new ArrayList<>(2);
        }
        closeActions.add(action);
    }

    public void removeCloseAction(Runnable action) {
        if (closeActions != null) {
            closeActions.remove(action);
        }
    }

    public boolean hasCloseActions() {
        return closeActions != null;
    }

    /** For the thread that is ending the object. */
    public List<Runnable> takeCloseActions() {
        List<Runnable> actions = closeActions;
        closeActions = null;
        return actions == null ? List.of() : actions;
    }

    /** Some thread has begun to end this object, and will finish. */
    public void markEnding() {
        ending = true;
    }

    public boolean isClosedOrEnding() {
        return ending || isClosed();
    }

    /** A destructor event is being delivered. The compositor has forgotten the object, and must not hear of it. */
    public void markEndedByCompositor() {
        endedByCompositor = true;
    }

    public boolean isEndedByCompositor() {
        return endedByCompositor;
    }

    public void markClosed() {
        if (!closed) {
            closed = true;
            listener = null;
            if (held > 0) {
                queue.dispatcher.heldEventsReady();
            }
        }
    }

    /** Whether this object itself was closed, whatever has become of its queue and display. */
    public boolean isMarkedClosed() {
        return closed;
    }

    public boolean isClosed() {
        return closed
                || gate.isShut()
                || (isForeign() && (queue.isMarkedClosed() || (wrapped != null && wrapped.isClosed())));
    }

    public boolean isFreed() {
        return freed;
    }

    public void requireOpen(String use) {
        if (isClosed()) {
            throw closedFailure(use);
        }
    }

    public IllegalStateException closedFailure(String use) {
        return new IllegalStateException("Cannot use " + this + " for " + use + ": "
                + (gate.isShut()
                        ? "its display is closed." + gate.promptHook.adviseWhenClosed()
                        : "it is closed. Create a new one."));
    }

    /** At a prompt, an object of a closed display is one from before it reconnected. */
    public String adviseForAnotherDisplay() {
        String advice = "Use an object of the same display.";
        return gate.isShut() ? gate.promptHook.advise(Mishap.CLOSED, advice) : " " + advice;
    }

    /** Names a message of this object in an error. */
    public String name(Message message) {
        return this + "." + message.name;
    }

    @Override
    public String toString() {
        return type.name + "#" + Integer.toUnsignedString(link.id);
    }

    void markFreed() {
        freed = true;
        markClosed();
    }

    void moveToHeir() {
        listener = null;
        creator = NOT_AWAITED;
        queue = queue.heir;
    }
}
