package dev.waylark.internal.connection;

import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.send.RequestRouter;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.transport.Failure;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlFixes;
import dev.waylark.protocol.wayland.WlRegistry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A connection's globals, and binding them. */
public final class Registry implements WlRegistry.Listener, RequestRouter.Binds {
    private static final int ACKNOWLEDGING_FIXES = 2;

    private final Gate gate;
    private final Failure failure;
    private final Map<Integer, Global> globals = new LinkedHashMap<>();
    private final List<GlobalListener> listeners = new CopyOnWriteArrayList<>();

    @SuppressWarnings("NullAway.Init") // Set by open(), before the display is handed out.
    private WlRegistry proxy;

    @SuppressWarnings("NullAway.Init") // The same.
    private QueueParts main;

    /** How many threads have found a global and are about to bind it. Guarded by this. */
    private int binding;

    /** Removed globals that are not acknowledged yet, because a bind may still be under way. Guarded by this. */
    private final List<Integer> unacknowledged = new ArrayList<>();

    Registry(Gate gate, Failure failure) {
        this.gate = gate;
        this.failure = failure;
    }

    void open(QueueParts queue, boolean borrowed) {
        main = queue;
        proxy = ((WlDisplay) queue.objects().display.proxy).getRegistry();
        proxy.setListener(this);
        if (borrowed) {
            // The connection lives on, and a registry has no destructor of its own.
            proxy.onClose(() -> withFixes(1, fixes -> fixes.destroyRegistry(proxy)));
        }
    }

    @Override
    public void global(int name, String interfaceName, int version) {
        Global global = new Global(name, interfaceName, version);
        List<GlobalListener> audience;
        synchronized (this) {
            globals.put(name, global);
            audience = List.copyOf(listeners);
        }
        tell(audience, global, true);
    }

    @Override
    public void globalRemove(int name) {
        Global global;
        List<GlobalListener> audience;
        synchronized (this) {
            global = globals.remove(name);
            audience = List.copyOf(listeners);
            if (global != null) {
                unacknowledged.add(name);
            }
        }
        if (global != null) {
            tell(audience, global, false);
            acknowledgeRemovals();
        }
    }

    public synchronized List<Global> globals() {
        return List.copyOf(globals.values());
    }

    public void addListener(GlobalListener listener) {
        List<Global> known;
        synchronized (this) {
            listeners.add(listener);
            known = globals();
        }
        for (Global global : known) {
            if (global == named(global.name())) {
                listener.added(global);
            }
        }
    }

    public void removeListener(GlobalListener listener) {
        listeners.remove(listener);
    }

    public <T extends WaylandProxy> T bind(ObjectQueue queue, WaylandInterface<T> type, int min, int max) {
        T bound = tryBind(queue, type, min, max);
        if (bound != null) {
            return bound;
        }
        Global older = find(type, 1);
        throw new MissingGlobalException(
                type.name(),
                "The compositor "
                        + (older == null
                                ? "does not offer " + type.name()
                                : "offers " + type.name() + " version " + older.version() + ", but version " + min
                                        + " is needed")
                        + ". Use tryBind to do without it, or run on a compositor that has it.");
    }

    public <T extends WaylandProxy> @Nullable T tryBind(ObjectQueue queue, WaylandInterface<T> type, int min, int max) {
        checkVersions(type, min, max);
        for (Global global = find(type, min); global != null; global = find(type, min)) {
            T bound = bindIfOffered(queue, global, type, max);
            if (bound != null) {
                return bound;
            }
        }
        return null;
    }

    public <T extends WaylandProxy> T bind(ObjectQueue queue, Global global, WaylandInterface<T> type, int max) {
        Objects.requireNonNull(global, "global");
        checkVersions(type, 1, max);
        T bound = bindIfOffered(queue, global, type, max);
        if (bound == null) {
            throw new MissingGlobalException(
                    global.interfaceName(), "The compositor no longer offers " + global + ". Pick one from globals().");
        }
        return bound;
    }

    @Override
    public void checkBind(ProxyHandle registry, int name, Definition type, int version) {
        Global global = named(name);
        String what = "Cannot bind name " + Integer.toUnsignedString(name) + " as " + type.name + " version " + version;
        if (global == null) {
            // The program's own registry may hear of a global first: on another queue, or earlier in the same dispatch.
            if (registry.proxy != proxy
                    && registry.queue() == main.objects()
                    && !main.door().isDispatched()) {
                throw new IllegalArgumentException(what + ": no global has that name. Pick one from globals().");
            }
        } else if (!global.is(type.face) || version > global.version()) {
            throw new IllegalArgumentException(
                    what + ": the global is " + global + ". Bind that interface, at that version or lower.");
        }
    }

    /** The compositor may destroy a global once its removal is acknowledged, so that must not overtake a bind. */
    private <T extends WaylandProxy> @Nullable T bindIfOffered(
            ObjectQueue queue, Global global, WaylandInterface<T> type, int max) {
        synchronized (this) {
            if (!globals.containsKey(global.name())) {
                return null;
            }
            binding++;
        }
        try {
            return bindOffered(queue, global, type, max);
        } finally {
            synchronized (this) {
                binding--;
            }
            acknowledgeRemovals();
        }
    }

    private void acknowledgeRemovals() {
        Deque<Integer> names;
        synchronized (this) {
            if (binding > 0 || unacknowledged.isEmpty()) {
                return;
            }
            names = new ArrayDeque<>(unacknowledged);
            unacknowledged.clear();
        }
        boolean settled = withFixes(ACKNOWLEDGING_FIXES, fixes -> {
            for (; !names.isEmpty(); names.removeFirst()) {
                fixes.ackGlobalRemove(proxy, names.getFirst());
            }
        });
        if (!settled) {
            // An interrupt leaves the connection alive, and the next bind or removal tries again.
            synchronized (this) {
                unacknowledged.addAll(names);
            }
        }
    }

    /** Binds {@code wl_fixes}, if it is offered, for the moment that it is needed. That is rare, and start-up is not. False if a request failed. */
    private boolean withFixes(int version, Consumer<WlFixes> use) {
        try (WlFixes fixes = tryBind(main.objects(), WlFixes.INTERFACE, version, version)) {
            if (fixes != null) {
                use.accept(fixes);
            }
            return true;
        } catch (WaylandException | IllegalStateException notSent) {
            // If the connection is gone, the next call on the display reports the cause.
            return false;
        }
    }

    private <T extends WaylandProxy> T bindOffered(
            ObjectQueue queue, Global global, WaylandInterface<T> type, int max) {
        queue.requireOpen("bind " + type.name());
        WlRegistry registry = queue == main.objects()
                ? proxy
                : (WlRegistry) ProxyHandle.of(proxy).wrapperOn(queue).proxy;
        return registry.bind(global.name(), type, Math.min(Math.min(max, type.version()), global.version()));
    }

    private void checkVersions(WaylandInterface<?> type, int min, int max) {
        Objects.requireNonNull(type, "type");
        gate.requireOpen("bind " + type.name());
        failure.throwIfFailed();
        if (min < 1 || max < min || min > type.version()) {
            throw new IllegalArgumentException("Cannot bind " + type.name() + " between versions " + min + " and " + max
                    + ". Give a range that meets the versions known here, 1 to " + type.version() + ".");
        }
    }

    private synchronized @Nullable Global named(int name) {
        return globals.get(name);
    }

    private synchronized @Nullable Global find(WaylandInterface<?> type, int min) {
        for (Global global : globals.values()) {
            if (global.is(type) && global.version() >= min) {
                return global;
            }
        }
        return null;
    }

    /** One listener's failure must not keep the news from the others. */
    private void tell(List<GlobalListener> audience, Global global, boolean added) {
        for (GlobalListener listener : audience) {
            try {
                if (added) {
                    listener.added(global);
                } else {
                    listener.removed(global);
                }
            } catch (Throwable thrown) {
                main.delivery().report(thrown);
            }
        }
    }
}
