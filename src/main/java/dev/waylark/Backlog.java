package dev.waylark;

import java.util.ArrayList;
import java.util.List;

/**
 * Events that overtook their listener. When one thread creates an object while another dispatches, the first events can
 * arrive before {@code setListener} is called. They wait here for it, within bounds, since it may never come. Used by
 * the dispatching thread alone.
 */
final class Backlog {
    private static final long PATIENCE_NANOS = 2_000_000_000L;
    private static final int CAPACITY = 1024;

    private final Delivery delivery;
    private final List<Held> events = new ArrayList<>();

    private record Held(ProxyHandle target, Message event, EventArguments arguments, long deadline) {}

    Backlog(Delivery delivery) {
        this.delivery = delivery;
    }

    /** Whether the target's next event must wait: for its listener, or behind earlier ones that did. */
    boolean wants(ProxyHandle target) {
        return target.held > 0
                || (target.listener == null
                        && target.creator != ProxyHandle.NOT_AWAITED
                        && target.creator != Thread.currentThread().threadId());
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One writer.
    void hold(ProxyHandle target, Message event, EventArguments arguments) {
        for (int i = 0; i < event.arguments.length; i++) {
            // Nobody knows of such a child until this event is delivered, so its own events must wait too.
            if (event.arguments[i].kind() == Argument.NEW_ID && arguments.references[i] instanceof WaylandProxy child) {
                child.runtime.creator = ProxyHandle.ANOTHER_THREAD;
            }
        }
        events.add(new Held(target, event, arguments, System.nanoTime() + PATIENCE_NANOS));
        target.held++;
        // setListener writes the listener and then reads the count, so one of us sees the other.
        if (target.listener != null || events.size() > CAPACITY) {
            settle();
        }
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    long nanosToNextDeadline() {
        return events.isEmpty() ? Long.MAX_VALUE : Math.max(0, events.getFirst().deadline() - System.nanoTime());
    }

    /** Delivers the events whose listeners have come, and drops those that have waited long enough. */
    void settle() {
        for (int index = nextReady(); index >= 0; index = nextReady()) {
            deliver(events.remove(index));
        }
    }

    /** For a queue whose objects are all closed. */
    void dropAll() {
        while (!events.isEmpty()) {
            deliver(events.removeFirst());
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // One writer.
    private void deliver(Held held) {
        ProxyHandle target = held.target();
        target.held--;
        Object listener = target.closed || target.connection.gate.isClosing() ? null : target.listener;
        delivery.delivered += listener == null ? 0 : 1;
        try {
            delivery.invoke(target, listener, held.event(), held.arguments());
        } catch (Throwable thrown) {
            delivery.report(thrown);
        }
    }

    private int nextReady() {
        if (!events.isEmpty() && (events.size() > CAPACITY || nanosToNextDeadline() == 0)) {
            events.getFirst().target().creator = ProxyHandle.NOT_AWAITED;
        }
        for (Held held : events) {
            ProxyHandle target = held.target();
            if (target.listener != null || target.closed || target.creator == ProxyHandle.NOT_AWAITED) {
                // Its listener may have come during this scan, after an earlier event of its was passed over.
                return firstOf(target);
            }
        }
        return -1;
    }

    private int firstOf(ProxyHandle target) {
        int index = 0;
        while (events.get(index).target() != target) {
            index++;
        }
        return index;
    }
}
