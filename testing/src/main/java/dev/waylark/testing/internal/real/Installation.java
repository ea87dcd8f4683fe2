package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.process.Command;
import java.util.ServiceLoader;

/**
 * Where Mutter, KWin and their helpers are. The defaults are the system's packages. Waylark's own tests provide this as
 * a service, because they run copies that are unpacked and not installed.
 */
public interface Installation {
    Installation CURRENT = ServiceLoader.load(Installation.class).findFirst().orElseGet(() -> new Installation() {});

    /** Returns a command that runs one of the programs. */
    default Command program(String name) {
        return Command.of(name);
    }

    /** Tells whether Mutter is to run as GNOME Shell. */
    default boolean runsGnomeShell() {
        return false;
    }

    /** Hears of each compositor that is about to start. */
    default void started(RealCompositor compositor) {}

    /** Hears of each compositor that is about to stop. */
    default void stopped(RealCompositor compositor) {}
}
