package dev.waylark.toolkit.internal.extension;

import dev.waylark.Display;
import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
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

    /** Refuses an argument before anything is created for it. */
    public static void requireUsable(WaylandProxy object, Display display) {
        if (!object.display().equals(display)) {
            throw new IllegalArgumentException(object + " belongs to another display");
        }
        if (object.isClosed()) {
            throw new IllegalStateException(object + " can no longer be used");
        }
    }

    /** Joins the halves of a 64-bit number. */
    public static long join(int high, int low) {
        return (long) high << Integer.SIZE | Integer.toUnsignedLong(low);
    }
}
