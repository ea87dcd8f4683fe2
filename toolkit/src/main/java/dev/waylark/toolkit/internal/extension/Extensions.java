package dev.waylark.toolkit.internal.extension;

import static java.util.Objects.requireNonNull;

import dev.waylark.Display;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlDisplay;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Questions about optional protocols, and the steps that their helpers all take. */
public final class Extensions {
    private Extensions() {}

    public static boolean offered(Display display, WaylandInterface<?> type) {
        return !display.globals(type).isEmpty();
    }

    /** The failure of a feature that needs one of some interfaces. */
    public static MissingGlobalException missing(String feature, WaylandInterface<?>... anyOf) {
        String names = Arrays.stream(anyOf).map(WaylandInterface::name).collect(Collectors.joining(" or "));
        return new MissingGlobalException(
                anyOf[0].name(), "This compositor has no " + feature + ": it does not offer " + names + ".");
    }

    /** Waits for what a global says on being bound. If that fails, as when a handler throws, nothing is left open. */
    public static void greet(Scope scope, Runnable roundtrip) {
        try {
            roundtrip.run();
        } catch (RuntimeException | Error e) {
            scope.close();
            throw e;
        }
    }

    /** Refuses an argument that is closed or another display's, before anything is created for it. */
    public static void requireUsable(WaylandProxy object, Display display) {
        if (!object.display().equals(display)) {
            throw new IllegalArgumentException(object + " belongs to another display");
        }
        if (object.isClosed()) {
            throw new IllegalStateException(object + " can no longer be used");
        }
    }

    /** Refuses a closed argument before anything is bound or sent for it. */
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

    /** Joins the halves of a 64-bit number. */
    public static long join(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }
}
