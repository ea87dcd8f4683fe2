package dev.waylark.toolkit.internal.seat;

import static java.util.Objects.requireNonNull;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;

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

    /** Refuses a surface that a request on the seat's connection could not name. */
    public static void requireSurface(WlSurface surface, WlSeat seat) {
        if (!requireOpen(surface, "surface").display().equals(seat.display())) {
            throw new IllegalArgumentException(surface + " belongs to another display than " + seat);
        }
    }

    public static MissingGlobalException missing(String feature, WaylandInterface<?> best, String others) {
        return new MissingGlobalException(
                best.name(), "This compositor has no " + feature + ": it lacks " + best.name() + others + ".");
    }

    /** Runs an action on an object's queue, once the compositor has handled every request made so far. */
    public static void afterSync(WaylandProxy object, Runnable action) {
        try (WlDisplay display = object.queue().wrap(object.display().wlDisplay())) {
            display.sync().onEvent(_ -> action.run());
        }
    }
}
