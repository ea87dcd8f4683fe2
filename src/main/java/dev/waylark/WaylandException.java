package dev.waylark;

import org.jspecify.annotations.Nullable;

/**
 * Something outside the program's control went wrong. Besides its subclasses, this is thrown when a system resource
 * runs out, and when a wait is interrupted: then the cause is an {@link InterruptedException}, the thread stays
 * interrupted, and the connection stays usable.
 */
public class WaylandException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates an exception.
     *
     * @param message what happened and what to do about it
     */
    public WaylandException(String message) {
        super(message);
    }

    /**
     * Creates an exception with a cause.
     *
     * @param message what happened and what to do about it
     * @param cause what led to it
     */
    public WaylandException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
