package dev.waylark.internal.schema;

import org.jspecify.annotations.Nullable;

/**
 * One argument of a message.
 *
 * @param kind its letter in a libwayland signature: one of {@code iufsonah}
 * @param type the interface of an object or new id; null if any will do
 * @param layout the name of an array's {@link ArrayLayout}; null if the binding gives none
 */
public record Argument(
        String name,
        char kind,
        boolean nullable,
        @Nullable Definition type,
        @Nullable Class<?> enumType,
        @Nullable String layout) {
    public static final char INT = 'i';
    public static final char UINT = 'u';
    public static final char FIXED = 'f';
    public static final char STRING = 's';
    public static final char OBJECT = 'o';
    public static final char NEW_ID = 'n';
    public static final char ARRAY = 'a';
    public static final char FD = 'h';

    public boolean isNumber() {
        return kind == INT || kind == UINT || kind == FIXED;
    }

    /** Such an argument is three on the wire: the interface's name, the version and the id. */
    public boolean isUntypedNewId() {
        return kind == NEW_ID && type == null;
    }
}
