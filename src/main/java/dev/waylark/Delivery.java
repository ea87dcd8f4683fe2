package dev.waylark;

import dev.waylark.internal.sys.LibWayland;
import org.jspecify.annotations.Nullable;

/** Takes one queue's events to their listeners, and keeps what they throw. Used by the dispatching thread alone. */
final class Delivery {
    /** A handler that fails on every event must not fill the heap. */
    private static final int MAX_SUPPRESSED = 100;

    private final EventQueue queue;
    private final Connection connection;
    private final EventArguments reused = new EventArguments(Message.MAX_ARGUMENTS);
    final Backlog backlog = new Backlog(this);

    /** All events received, for {@link Statistics}. */
    long events;

    /** The events and tasks that count as something having happened: all but the runtime's own and the discarded. */
    int delivered;

    @Nullable
    Throwable thrown;

    private int suppressed;

    Delivery(EventQueue queue, Connection connection) {
        this.queue = queue;
        this.connection = connection;
    }

    /** Dispatches the events that have been read. */
    void dispatchPending() {
        // A stack overflow inside the upcall stub, before Dispatcher can catch it, would end the JVM. Overflow here.
        Stack.require(Stack.FOR_UPCALL);
        connection.sender.awaitBirths();
        Flight.Span span = Flight.begin(Flight.Kind.DISPATCH);
        long before = events;
        if (LibWayland.dispatchPending(connection.address, queue.address) < 0) {
            connection.failures.diagnose();
        }
        Flight.end(span, queue.name(), events - before);
    }

    /** One event, straight from libwayland. */
    void receive(ProxyHandle target, int opcode, long slots) {
        Message event = target.description.events[opcode];
        Object listener = target.listener;
        events++;
        if (listener != null
                && !event.carriesResources
                && target.held == 0
                && !connection.gate.isClosing()
                && !connection.tracer.isOn()) {
            delivered++;
            invoke(target, listener, event, reused.decode(target, event, slots));
        } else {
            receiveUnusual(target, event, slots);
        }
        connection.sender.awaitBirths();
    }

    /** Calls the listener, if there is one, and then lets go of what the event held. */
    void invoke(ProxyHandle target, @Nullable Object listener, Message event, EventArguments arguments) {
        try {
            if (event.destructor) {
                target.endedByCompositor = true;
            }
            if (listener != null) {
                target.binding.dispatch(listener, event.opcode, arguments);
            }
        } finally {
            if (!event.onlyNumbers) {
                arguments.release(event, listener != null);
            }
            if (event.destructor) {
                connection.lifetimes.endByEvent(target);
            }
        }
    }

    void report(Throwable failure) {
        Throwable first = thrown;
        if (first == null) {
            thrown = failure;
            suppressed = 0;
        } else if (first != failure && suppressed++ < MAX_SUPPRESSED) {
            first.addSuppressed(failure);
        }
    }

    /** Throws what a handler threw, unchanged, even if it is a checked exception. */
    void throwReported() {
        Throwable failure = thrown;
        if (failure != null) {
            thrown = null;
            Delivery.<RuntimeException>sneak(failure);
        }
    }

    /** The runtime's callbacks and closed objects may get here from a closed queue's thread, so they reuse nothing. */
    private void receiveUnusual(ProxyHandle target, Message event, long slots) {
        boolean traced = connection.tracer.isOn();
        Runnable syncAction = target.syncAction;
        boolean discarded = syncAction == null && (target.closed || connection.gate.isClosing());
        boolean hold = syncAction == null && !discarded && backlog.wants(target);
        Object listener = discarded ? null : target.listener;
        if (syncAction == null && !discarded) {
            delivered++;
        }
        if (!traced && !hold && listener == null && !event.carriesResources) {
            if (event.destructor) {
                connection.lifetimes.endByEvent(target);
            }
        } else {
            EventArguments arguments = new EventArguments(event.arguments.length).decode(target, event, slots);
            if (traced) {
                connection.tracer.event(target, event, arguments, discarded);
            }
            if (hold) {
                backlog.hold(target, event, arguments);
            } else {
                invoke(target, listener, event, arguments);
            }
        }
        if (syncAction != null) {
            syncAction.run();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable failure) throws T {
        throw (T) failure;
    }
}
