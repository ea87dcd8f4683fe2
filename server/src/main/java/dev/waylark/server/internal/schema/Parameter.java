package dev.waylark.server.internal.schema;

import org.jspecify.annotations.Nullable;

/**
 * One argument of a message.
 *
 * @param type the interface of an object or a new id; null if any will do
 */
public record Parameter(
        String name, Kind kind, boolean nullable, @Nullable Definition<?> type) {
    /** How an argument travels. */
    public enum Kind {
        INT,
        FIXED,
        STRING,
        OBJECT,
        NEW_ID,
        ARRAY,
        FD
    }
}
