package dev.waylark.toolkit.internal.extension;

import dev.waylark.WaylandProxy;
import dev.waylark.toolkit.internal.event.Failures;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A helper's life: the protocol objects that end with it, the answers it still owes, and the object it depends on. */
public final class Scope {
    /**
     * The open scopes on each host. A close action cannot be taken back, so a host gets one for all of them, which
     * also removes its entry. Guarded by itself, as displays on different threads share it.
     */
    private static final IdentityHashMap<WaylandProxy, List<Scope>> GUESTS = new IdentityHashMap<>();

    private final String kind;
    private final SequencedSet<WaylandProxy> owned = new LinkedHashSet<>();
    private final List<Runnable> actions = new ArrayList<>();
    private final List<WaylandProxy> hosts = new ArrayList<>();
    private volatile boolean closed;

    /** The kind is the helper's class name, for messages. */
    public Scope(String kind) {
        this.kind = kind;
    }

    /** Closes just before the host does. */
    public Scope endWith(WaylandProxy host) {
        boolean known;
        synchronized (GUESTS) {
            known = GUESTS.containsKey(host);
        }
        if (!known) {
            host.onClose(() -> evict(host));
        }
        synchronized (GUESTS) {
            GUESTS.computeIfAbsent(host, _ -> new ArrayList<>()).add(this);
        }
        hosts.add(host);
        return this;
    }

    /** As {@link #endWith}, for protocols that make a second extension of one surface a fatal error. */
    public Scope endWithAlone(WaylandProxy host) {
        synchronized (GUESTS) {
            if (GUESTS.getOrDefault(host, List.of()).stream().anyMatch(other -> other.kind.equals(kind))) {
                throw new IllegalStateException(host + " already has a " + kind + ". Use that one, or close it first.");
            }
        }
        return endWith(host);
    }

    /** Closes an object with this scope, unless it ends sooner. */
    public <T extends WaylandProxy> T own(T object) {
        owned.add(object);
        object.onClose(() -> owned.remove(object));
        return object;
    }

    /** Lets an object outlive this scope after all. */
    public void disown(WaylandProxy object) {
        owned.remove(object);
    }

    /** Owns an object that brings one answer. The future fails if the object ends without having completed it. */
    public <T> CompletableFuture<T> answerFrom(WaylandProxy source) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        own(source).onClose(() -> {
            if (!answer.isDone()) {
                answer.completeExceptionally(
                        new IllegalStateException("The " + kind + " closed before the compositor answered"));
            }
        });
        return answer;
    }

    /** Runs at closing, before the owned objects end. */
    public void onClose(Runnable action) {
        actions.add(action);
    }

    public boolean isClosed() {
        return closed;
    }

    public void requireOpen(String action) {
        if (closed) {
            throw new IllegalStateException("Cannot " + action + ": the " + kind + " is closed. Open a new one.");
        }
    }

    /** The end of a {@code toString()}. */
    public String suffix() {
        return closed ? ", closed]" : "]";
    }

    /** Everything ends even if an action throws, which then comes out of this call. */
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        synchronized (GUESTS) {
            for (WaylandProxy host : hosts) {
                List<Scope> guests = GUESTS.get(host);
                if (guests != null) {
                    guests.remove(this);
                }
            }
        }
        Failures failures = new Failures();
        actions.forEach(failures::attempt);
        while (!owned.isEmpty()) {
            owned.removeLast().close();
        }
        failures.rethrow();
    }

    private static void evict(WaylandProxy host) {
        @Nullable List<Scope> guests;
        synchronized (GUESTS) {
            guests = GUESTS.remove(host);
        }
        if (guests != null) {
            Failures failures = new Failures();
            guests.reversed().forEach(guest -> failures.attempt(guest::close));
            failures.rethrow();
        }
    }
}
