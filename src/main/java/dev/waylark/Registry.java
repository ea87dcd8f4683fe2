package dev.waylark;

import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlRegistry;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A connection's globals, and binding them. */
final class Registry implements WlRegistry.Listener {
    private final Connection connection;
    private final Map<Integer, Global> globals = new LinkedHashMap<>();
    private final List<GlobalListener> listeners = new CopyOnWriteArrayList<>();

    @SuppressWarnings("NullAway.Init") // Set by open(), before the display is handed out.
    private WlRegistry proxy;

    Registry(Connection connection) {
        this.connection = connection;
    }

    void open(WlDisplay display) {
        proxy = display.getRegistry();
        proxy.setListener(this);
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
        }
        if (global != null) {
            tell(audience, global, false);
        }
    }

    synchronized List<Global> globals() {
        return List.copyOf(globals.values());
    }

    void addListener(GlobalListener listener) {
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

    void removeListener(GlobalListener listener) {
        listeners.remove(listener);
    }

    <T extends WaylandProxy> T bind(EventQueue queue, WaylandInterface<T> type, int min, int max) {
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

    <T extends WaylandProxy> @Nullable T tryBind(EventQueue queue, WaylandInterface<T> type, int min, int max) {
        checkVersions(type, min, max);
        Global global = find(type, min);
        return global == null ? null : bindOffered(queue, global, type, max);
    }

    <T extends WaylandProxy> T bind(EventQueue queue, Global global, WaylandInterface<T> type, int max) {
        Objects.requireNonNull(global, "global");
        checkVersions(type, 1, max);
        if (named(global.name()) == null) {
            throw new MissingGlobalException(
                    global.interfaceName(), "The compositor no longer offers " + global + ". Pick one from globals().");
        }
        return bindOffered(queue, global, type, max);
    }

    /** Refuses a {@code wl_registry.bind} that the compositor would end the connection for. */
    void checkBind(ProxyHandle registry, int name, WaylandInterface<?> type, int version) {
        Global global = named(name);
        String what =
                "Cannot bind name " + Integer.toUnsignedString(name) + " as " + type.name() + " version " + version;
        if (global == null) {
            // The program's own registry may hear of a global first: on another queue, or earlier in the same dispatch.
            EventQueue main = connection.queues.main;
            if (registry.proxy != proxy && registry.queue == main && main.loop.turn.isFree()) {
                throw new IllegalArgumentException(what + ": no global has that name. Pick one from globals().");
            }
        } else if (!global.is(type) || version > global.version()) {
            throw new IllegalArgumentException(
                    what + ": the global is " + global + ". Bind that interface, at that version or lower.");
        }
    }

    private <T extends WaylandProxy> T bindOffered(EventQueue queue, Global global, WaylandInterface<T> type, int max) {
        WlRegistry registry = queue == connection.queues.main ? proxy : queue.wrap(proxy);
        return registry.bind(global.name(), type, Math.min(Math.min(max, type.version()), global.version()));
    }

    private void checkVersions(WaylandInterface<?> type, int min, int max) {
        Objects.requireNonNull(type, "type");
        connection.gate.requireOpen("bind " + type.name());
        connection.failures.throwIfFailed();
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
                connection.queues.main.delivery.report(thrown);
            }
        }
    }
}
