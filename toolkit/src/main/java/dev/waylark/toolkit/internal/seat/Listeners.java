package dev.waylark.toolkit.internal.seat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A helper's listeners. They may come and go while an event is delivered, and delivery allocates nothing. */
public final class Listeners<L> {
    private List<L> listeners = List.of();
    private @Nullable Throwable failure;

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
        List<L> snapshot = listeners;
        for (int i = 0; i < snapshot.size() && !listeners.isEmpty(); i++) {
            try {
                method.accept(snapshot.get(i), event);
            } catch (RuntimeException | Error e) {
                if (failure == null) {
                    failure = e;
                } else if (!failure.equals(e)) {
                    failure.addSuppressed(e);
                }
            }
        }
    }

    public void rethrow() {
        Throwable first = failure;
        failure = null;
        if (first instanceof Error error) {
            throw error;
        } else if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
