package dev.waylark.toolkit.internal.loop;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlShm;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The toolkit's singleton globals, each bound on first use. */
public final class Globals {
    private final Display display;
    private final List<WaylandProxy> bound = new ArrayList<>();

    public Globals(Display display) {
        this.display = display;
    }

    /** Asks by name, so that the classes of a protocol that the compositor lacks are never loaded. */
    public boolean offers(String interfaceName) {
        for (Global global : display.globals()) {
            if (global.interfaceName().equals(interfaceName)) {
                return true;
            }
        }
        return false;
    }

    /** By number, because a record's first {@code equals} costs tens of milliseconds. */
    public boolean offers(Global wanted) {
        for (Global global : display.globals()) {
            if (global.name() == wanted.name()) {
                return true;
            }
        }
        return false;
    }

    /** The shared object, or {@code MissingGlobalException}. */
    public <T extends WaylandProxy> T get(WaylandInterface<T> type, int maxVersion) {
        T proxy = find(type);
        if (proxy == null) {
            proxy = display.bind(type, maxVersion);
            bound.add(proxy);
        }
        return proxy;
    }

    public WlCompositor compositor() {
        return get(WlCompositor.INTERFACE, 6);
    }

    public WlShm shm() {
        return get(WlShm.INTERFACE, 2);
    }

    /** The failure of a call that needs a global, where the program could have asked first. */
    public static MissingGlobalException missing(WaylandInterface<?> type, String purpose, String question) {
        return new MissingGlobalException(
                type.name(),
                "Cannot " + purpose + ": the compositor does not offer " + type.name() + ". Ask " + question
                        + " first.");
    }

    public void close() {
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
