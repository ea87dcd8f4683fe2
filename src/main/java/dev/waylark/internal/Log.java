package dev.waylark.internal;

import java.lang.System.Logger.Level;

/** The {@code dev.waylark} logger. It is looked up on first use, because finding a logging back end is slow. */
public final class Log {
    private static final System.Logger LOGGER = System.getLogger("dev.waylark");

    private Log() {}

    public static void warn(String message) {
        LOGGER.log(Level.WARNING, message);
    }

    public static void warn(String message, Throwable cause) {
        LOGGER.log(Level.WARNING, message, cause);
    }
}
