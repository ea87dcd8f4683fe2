package dev.waylark.internal.object;

import dev.waylark.EventQueue;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.transport.Inbox;
import dev.waylark.internal.transport.Link;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.spi.Request;
import org.jspecify.annotations.Nullable;

/** An event queue as its objects know it: where they live, and what they may ask of the rooms above. */
public final class ObjectQueue {
    public final String name;
    public final Inbox inbox;

    /** Takes the objects that must outlive this queue. The default queue is its own heir. */
    public final ObjectQueue heir;

    /** The {@code wl_display} as a parent whose children are born here. */
    public final ProxyHandle display;

    final Gate gate;
    final Requests requests;
    final Dispatcher dispatcher;

    @SuppressWarnings("NullAway.Init") // Set before the queue is handed out.
    private EventQueue face;

    private volatile boolean closed;

    /** Where an object's requests begin. */
    public interface Requests {
        Request begin(ProxyHandle target, int opcode);
    }

    /** Whoever dispatches the queue. */
    public interface Dispatcher {
        /** An object whose events are held has been given a listener, or has been closed. Called on any thread. */
        void heldEventsReady();
    }

    public ObjectQueue(
            String name,
            Inbox inbox,
            @Nullable ObjectQueue heir,
            Link display,
            Gate gate,
            Requests requests,
            Dispatcher dispatcher) {
        this.name = name;
        this.inbox = inbox;
        this.heir = heir == null ? this : heir;
        this.gate = gate;
        this.requests = requests;
        this.dispatcher = dispatcher;
        this.display = new ProxyHandle(
                this, Definition.of(WlDisplay.INTERFACE), ProxyHandle.Origin.DISPLAY, display, null, null);
    }

    public EventQueue face() {
        return face;
    }

    public void setFace(EventQueue face) {
        this.face = face;
    }

    public void markClosed() {
        closed = true;
    }

    /** Whether this queue itself was closed, whatever has become of its display. */
    public boolean isMarkedClosed() {
        return closed;
    }

    public boolean isClosed() {
        return closed || gate.isShut();
    }

    public void requireOpen(String action) {
        gate.requireOpen(action);
        if (closed) {
            throw new IllegalStateException("Cannot " + action + ": " + this + " is closed. Create a new queue.");
        }
    }

    @Override
    public String toString() {
        return "EventQueue[" + name + "]";
    }
}
