package dev.waylark.internal.receive;

import dev.waylark.WaylandProxy;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Events that overtook their listener. When one thread creates an object while another dispatches, the first events can
 * arrive before {@code setListener} is called. They wait here for it, within bounds, since it may never come. Used by
 * the dispatching thread alone.
 */
final class Backlog {
    private static final long PATIENCE_NANOS = 2_000_000_000L;
    private static final int CAPACITY = 1024;

    private final List<Held> events = new ArrayList<>();

    record Held(ProxyHandle target, Message event, EventArguments arguments, long deadline) {}

    /** Whether the target's next event must wait: for its listener, or behind earlier ones that did. */
    static boolean wants(ProxyHandle target) {
        return target.hasHeldEvents() || (target.listener() == null && target.isListenerAwaited());
    }

    /** Returns whether some event is ready already. */
    boolean hold(ProxyHandle target, Message event, EventArguments arguments) {
        for (int i = 0; i < event.arguments.length; i++) {
            // Nobody knows of such a child until this event is delivered, so its own events must wait too.
            if (event.arguments[i].kind() == Argument.NEW_ID && arguments.references[i] instanceof WaylandProxy child) {
                ProxyHandle.of(child).awaitListener(true);
            }
        }
        events.add(new Held(target, event, arguments, System.nanoTime() + PATIENCE_NANOS));
        target.countHeldEvents(1);
        // setListener writes the listener and then reads the count, so one of us sees the other.
        return target.listener() != null || events.size() > CAPACITY;
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    long nanosToNextDeadline() {
        return events.isEmpty() ? Waits.FOREVER : Math.max(0, events.getFirst().deadline() - System.nanoTime());
    }

    Held takeFirst() {
        return take(0);
    }

    /** An event whose listener has come, or that has waited long enough. */
    @Nullable
    Held takeReady() {
        if (events.isEmpty()) {
            return null;
        }
        if (events.size() > CAPACITY || nanosToNextDeadline() == 0) {
            events.getFirst().target().awaitListener(false);
        }
        for (Held held : events) {
            ProxyHandle target = held.target();
            if (target.listener() != null || target.isMarkedClosed() || target.hasStoppedAwaitingListener()) {
                // Its listener may have come during this scan, after an earlier event of its was passed over.
                return take(firstOf(target));
            }
        }
        return null;
    }

    private Held take(int index) {
        Held held = events.remove(index);
        held.target().countHeldEvents(-1);
        return held;
    }

    private int firstOf(ProxyHandle target) {
        int index = 0;
        while (events.get(index).target() != target) {
            index++;
        }
        return index;
    }
}
