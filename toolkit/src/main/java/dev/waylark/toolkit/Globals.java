package dev.waylark.toolkit;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The toolkit's singleton globals, each bound on first use. */
final class Globals {
    private final Display display;
    private final List<WaylandProxy> bound = new ArrayList<>();

    private record Pong(XdgWmBase base) implements XdgWmBase.Listener {
        @Override
        public void ping(int serial) {
            base.pong(serial);
        }
    }

    Globals(Display display) {
        this.display = display;
    }

    /** Asks by name, so that the classes of a protocol that the compositor lacks are never loaded. */
    boolean offers(String interfaceName) {
        for (Global global : display.globals()) {
            if (global.interfaceName().equals(interfaceName)) {
                return true;
            }
        }
        return false;
    }

    /** By number, because a record's first {@code equals} costs tens of milliseconds. */
    boolean offers(Global wanted) {
        for (Global global : display.globals()) {
            if (global.name() == wanted.name()) {
                return true;
            }
        }
        return false;
    }

    /** The shared object, or {@code MissingGlobalException}. */
    <T extends WaylandProxy> T get(WaylandInterface<T> type, int maxVersion) {
        T proxy = find(type);
        if (proxy == null) {
            proxy = display.bind(type, maxVersion);
            bound.add(proxy);
        }
        return proxy;
    }

    XdgWmBase xdgWmBase() {
        XdgWmBase base = find(XdgWmBase.INTERFACE);
        if (base == null) {
            base = get(XdgWmBase.INTERFACE, 7);
            base.setListener(new Pong(base));
        }
        return base;
    }

    void close() {
        while (!bound.isEmpty()) {
            bound.removeLast().close();
        }
    }

    @SuppressWarnings("unchecked") // An object of a WaylandInterface<T> is a T.
    private <T extends WaylandProxy> @Nullable T find(WaylandInterface<T> type) {
        for (WaylandProxy proxy : bound) {
            if (proxy.type() == type && !proxy.isClosed()) {
                return (T) proxy;
            }
        }
        return null;
    }
}
