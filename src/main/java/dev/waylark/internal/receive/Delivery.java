package dev.waylark.internal.receive;

import dev.waylark.internal.lifetime.Lifetimes;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ObjectStore;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.trace.Flight;
import dev.waylark.internal.trace.Tracer;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Link;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one queue's events to their listeners. Used by the dispatching thread alone. */
public final class Delivery implements EventSink {
    private final Object lock;
    private final Gate gate;
    private final ObjectStore objects;
    private final Lifetimes lifetimes;
    private final Tracer tracer;
    private final HandlerFailures failures;
    private final EventArguments reused = new EventArguments(Message.MAX_ARGUMENTS);
    private final Backlog backlog;

    private long events;
    private int delivered;

    /** How many timed handlers are running. The time of an inner one is a part of the outer's. */
    private int timedDepth;

    public Delivery(
            Object lock, Gate gate, ObjectStore objects, Lifetimes lifetimes, Tracer tracer, HandlerFailures failures) {
        this.lock = lock;
        this.gate = gate;
        this.objects = objects;
        this.lifetimes = lifetimes;
        this.tracer = tracer;
        this.failures = failures;
        this.backlog = new Backlog(gate.promptHook);
    }

    /** Dispatches the events that have been read. */
    public void dispatch(ObjectQueue queue) {
        Flight.Span span = Flight.begin(Flight.Kind.DISPATCH);
        long before = events;
        queue.inbox.dispatch();
        Flight.end(span, queue.name, events - before);
    }

    @Override
    public void receive(Object owner, int opcode, EventSink.Decoder decoder, long position) {
        ProxyHandle target = (ProxyHandle) owner;
        Message event = target.description.events[opcode];
        Object listener = target.listener();
        events++;
        if (listener != null
                && !event.carriesResources
                && !target.hasHeldEvents()
                && !gate.isClosing()
                && !tracer.isOn()) {
            delivered++;
            invoke(target, listener, event, reused.decode(event, decoder, position));
        } else {
            receiveUnusual(target, event, decoder, position);
        }
    }

    @Override
    public void report(Throwable thrown) {
        failures.add(thrown);
    }

    /** Runs a task as if it were an event's handler. */
    public void run(Runnable task) {
        delivered++;
        try {
            task.run();
        } catch (Throwable thrown) {
            failures.add(thrown);
        }
    }

    /** All events received. */
    public long events() {
        return events;
    }

    /** Counts what a caller takes as something having happened: tasks, and events but ours and the discarded. */
    public int delivered() {
        return delivered;
    }

    public boolean holdsEvents() {
        return !backlog.isEmpty();
    }

    /** How long it is until {@link #settle} gives up on a held event. */
    public long nanosToSettle() {
        return backlog.nanosToNextDeadline();
    }

    /** Delivers the held events whose listeners have come, and drops those that have waited long enough. */
    public void settle() {
        for (Backlog.Held held = backlog.takeReady(); held != null; held = backlog.takeReady()) {
            deliver(held);
        }
    }

    /** For a queue whose objects are all closed. */
    public void dropHeldEvents() {
        while (!backlog.isEmpty()) {
            deliver(backlog.takeFirst());
        }
    }

    /** The runtime's callbacks and closed objects may get here from a closed queue's thread, so they reuse nothing. */
    private void receiveUnusual(ProxyHandle target, Message event, EventSink.Decoder decoder, long position) {
        boolean traced = tracer.isOn();
        Runnable syncAction = target.syncAction;
        boolean discarded = syncAction == null && (target.isMarkedClosed() || gate.isClosing());
        boolean hold = syncAction == null && !discarded && backlog.wants(target);
        Object listener = discarded ? null : target.listener();
        if (syncAction == null && !discarded) {
            delivered++;
        }
        if (!traced && !hold && listener == null && !event.carriesResources) {
            if (event.destructor) {
                lifetimes.endByEvent(target);
            }
        } else {
            EventArguments arguments = new EventArguments(event.arguments.length).decode(event, decoder, position);
            adoptChildren(target, event, arguments);
            if (traced) {
                tracer.event(target.proxy, event, arguments, discarded);
            }
            if (!hold) {
                invoke(target, listener, event, arguments);
            } else if (backlog.hold(target, event, arguments)) {
                settle();
            }
        }
        if (syncAction != null) {
            syncAction.run();
        }
    }

    private void adoptChildren(ProxyHandle parent, Message event, EventArguments arguments) {
        for (int i = 0; i <= event.newId; i++) {
            if (arguments.references[i] instanceof Link link) {
                Definition type = Objects.requireNonNull(event.arguments[i].type());
                synchronized (lock) {
                    arguments.references[i] =
                            objects.register(parent.queue(), type, ProxyHandle.Origin.SERVER, link, null).proxy;
                }
            }
        }
    }

    private void deliver(Backlog.Held held) {
        ProxyHandle target = held.target();
        Object listener = target.isMarkedClosed() || gate.isClosing() ? null : target.listener();
        delivered += listener == null ? 0 : 1;
        try {
            invoke(target, listener, held.event(), held.arguments());
        } catch (Throwable thrown) {
            failures.add(thrown);
        }
    }

    private void callTimed(ProxyHandle target, Object listener, Message event, EventArguments arguments) {
        long start = System.nanoTime();
        timedDepth++;
        try {
            target.type.binding.dispatch(listener, event.opcode, arguments);
        } finally {
            tracer.addHandlerTime(--timedDepth == 0 ? System.nanoTime() - start : 0);
        }
    }

    /** Calls the listener, if there is one, and then lets go of what the event held. */
    private void invoke(ProxyHandle target, @Nullable Object listener, Message event, EventArguments arguments) {
        try {
            if (event.destructor) {
                target.markEndedByCompositor();
            }
            if (listener != null && tracer.isTiming()) {
                callTimed(target, listener, event, arguments);
            } else if (listener != null) {
                target.type.binding.dispatch(listener, event.opcode, arguments);
            }
        } finally {
            if (!event.onlyNumbers) {
                arguments.release(event, listener != null);
            }
            if (event.destructor) {
                lifetimes.endByEvent(target);
            }
        }
    }
}
