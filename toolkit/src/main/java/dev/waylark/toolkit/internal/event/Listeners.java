package dev.waylark.toolkit.internal.event;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The listeners of one object. They may come and go while an event is delivered, and delivery allocates nothing. */
public final class Listeners<L> {
    private final Failures failures = new Failures();
    private List<L> listeners = List.of();
    private int depth;

    public void add(L listener) {
        List<L> more = new ArrayList<>(listeners);
        more.add(requireNonNull(listener, "listener"));
        listeners = more;
    }

    public void remove(L listener) {
        List<L> fewer = new ArrayList<>(listeners);
        fewer.remove(listener);
        listeners = fewer;
    }

    /** The listeners of this moment. The list is replaced, never changed. */
    public List<L> snapshot() {
        return listeners;
    }

    public void clear() {
        listeners = List.of();
    }

    /** Calls every listener, then throws what the first to fail threw. */
    public <E> void fire(BiConsumer<L, E> method, E event) {
        deliver(method, event);
        rethrow();
    }

    /** Calls every listener and keeps failures for {@link #rethrow}, so that a change of several steps is finished. */
    public <E> void deliver(BiConsumer<L, E> method, E event) {
        depth++;
        Throwable thrown = tell(method, event);
        depth--;
        if (thrown != null) {
            failures.add(thrown);
        }
    }

    /** Calls every listener, and gives what the first to fail threw, for an owner with rules of its own for that. */
    public <E> @Nullable Throwable tell(BiConsumer<L, E> method, E event) {
        List<L> snapshot = listeners;
        Throwable thrown = null;
        for (int i = 0; i < snapshot.size() && !listeners.isEmpty(); i++) {
            try {
                method.accept(snapshot.get(i), event);
            } catch (Throwable e) {
                thrown = Failures.merge(thrown, e);
            }
        }
        return thrown;
    }

    /** Within a listener's own call it waits, or one listener's failure would be thrown at another. */
    public void rethrow() {
        if (depth == 0) {
            failures.rethrow();
        }
    }
}
