package dev.waylark.toolkit.internal.seat;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlDisplay;

/** Checks and chores on protocol objects. */
public final class Proxies {
    private Proxies() {}

    /** Refuses an argument before anything is bound or sent for it. */
    public static <T extends WaylandProxy> T requireOpen(T object, String name) {
        if (requireNonNull(object, name).isClosed()) {
            throw new IllegalStateException("The " + name + " " + object + " is closed. Use one that is open.");
        }
        return object;
    }

    /** Runs an action on an object's queue, once the compositor has handled every request made so far. */
    public static void afterSync(WaylandProxy object, Runnable action) {
        try (WlDisplay display = object.queue().wrap(object.display().wlDisplay())) {
            display.sync().onEvent(_ -> action.run());
        }
    }
}
