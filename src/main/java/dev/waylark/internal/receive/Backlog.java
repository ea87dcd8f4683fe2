package dev.waylark.internal.receive;

import dev.waylark.WaylandProxy;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.prompt.Prompt;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Events that overtook their listener. When one thread creates an object while another dispatches, the first events can
 * arrive before {@code setListener} is called. They wait here for it, within bounds, since it may never come. Used by
 * the dispatching thread alone.
 *
 * <p>At a prompt the listener comes when somebody has typed it. So there the events of every object wait, whoever made
 * it, and the only bound is their weight.
 */
final class Backlog {
    private static final long PATIENCE_NANOS = 2_000_000_000L;
    private static final int CAPACITY = 1024;

    /** With these a prompt's queue keeps at most 4096 messages of 4 KiB, or 128 descriptors. */
    private static final int MOST_WEIGHT = 4096;

    private static final int DESCRIPTOR_WEIGHT = 31;

    private final PromptHook promptHook;
    private final List<Held> events = new ArrayList<>();
    private int weight;

    record Held(ProxyHandle target, Message event, EventArguments arguments, long deadline) {}

    Backlog(PromptHook promptHook) {
        this.promptHook = promptHook;
    }

    /** Whether the target's next event must wait: for its listener, or behind earlier ones that did. */
    boolean wants(ProxyHandle target) {
        return target.hasHeldEvents()
                || (target.listener() == null
                        && (isAtPrompt() ? !target.hasStoppedAwaitingListener() : target.isListenerAwaited()));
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
        weight += weigh(event);
        target.countHeldEvents(1);
        // Setting a listener and closing both write first and then read the count, so one of us sees the other.
        return target.listener() != null || target.isMarkedClosed() || isOverfull();
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    long nanosToNextDeadline() {
        return events.isEmpty() || isAtPrompt()
                ? Waits.FOREVER
                : Math.max(0, events.getFirst().deadline() - System.nanoTime());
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
        if (!isAtPrompt() && (isOverfull() || nanosToNextDeadline() == 0)) {
            events.getFirst().target().awaitListener(false);
        }
        for (Held held : events) {
            ProxyHandle target = held.target();
            if (target.listener() != null || target.isMarkedClosed() || target.hasStoppedAwaitingListener()) {
                // Its listener may have come during this scan, after an earlier event of its was passed over.
                return take(firstOf(target));
            }
        }
        Prompt prompt = promptHook.prompt();
        if (prompt == null || !isOverfull()) {
            return null;
        }
        // The oldest would be the wrong one: a pointer's motions must not cost a monitor its few events.
        ProxyHandle heaviest = heaviest();
        heaviest.awaitListener(false);
        prompt.dropsEventsOf(heaviest.proxy);
        return take(firstOf(heaviest));
    }

    private boolean isAtPrompt() {
        return promptHook.prompt() != null;
    }

    private boolean isOverfull() {
        return isAtPrompt() ? weight > MOST_WEIGHT : events.size() > CAPACITY;
    }

    private static int weigh(Message event) {
        return 1 + event.fds * DESCRIPTOR_WEIGHT;
    }

    /** Among equals, the one that has waited longest. */
    private ProxyHandle heaviest() {
        Map<ProxyHandle, Integer> weights = new LinkedHashMap<>();
        for (Held held : events) {
            weights.merge(held.target(), weigh(held.event()), Integer::sum);
        }
        return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private Held take(int index) {
        Held held = events.remove(index);
        weight -= weigh(held.event());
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
