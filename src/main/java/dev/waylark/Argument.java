package dev.waylark;

import org.jspecify.annotations.Nullable;

/**
 * One argument of a message.
 *
 * @param kind its letter in a libwayland signature: one of {@code iufsonah}
 * @param type the interface of an object or new id; null if any will do
 */
record Argument(
        String name,
        char kind,
        boolean nullable,
        @Nullable WaylandInterface<?> type,
        @Nullable Class<?> enumType) {
    static final char INT = 'i';
    static final char UINT = 'u';
    static final char FIXED = 'f';
    static final char STRING = 's';
    static final char OBJECT = 'o';
    static final char NEW_ID = 'n';
    static final char ARRAY = 'a';
    static final char FD = 'h';

    boolean isNumber() {
        return kind == INT || kind == UINT || kind == FIXED;
    }

    /** Such an argument is three on the wire: the interface's name, the version and the id. */
    boolean isUntypedNewId() {
        return kind == NEW_ID && type == null;
    }
}
