package dev.waylark.scanner.api;

import org.jspecify.annotations.Nullable;

/**
 * A Java type.
 *
 * @param packageName empty for a primitive
 * @param nested the name of a member of {@code topLevel}, if that is the type
 */
public record TypeName(
        String packageName, String topLevel, @Nullable String nested) {
    public static final TypeName INT = of("", "int");
    public static final TypeName DOUBLE = of("", "double");
    public static final TypeName STRING = of("java.lang", "String");
    public static final TypeName BYTE_BUFFER = of("java.nio", "ByteBuffer");

    public static TypeName of(String packageName, String topLevel) {
        return new TypeName(packageName, topLevel, null);
    }

    public TypeName member(String name) {
        return new TypeName(packageName, topLevel, name);
    }

    /** Returns the last part of the name. */
    public String simple() {
        return nested == null ? topLevel : nested;
    }

    /** Returns the name without its package. */
    public String local() {
        return nested == null ? topLevel : topLevel + "." + nested;
    }

    @Override
    public String toString() {
        return packageName.isEmpty() ? topLevel : packageName + "." + local();
    }
}
