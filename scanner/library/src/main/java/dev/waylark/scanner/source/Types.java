package dev.waylark.scanner.source;

import dev.waylark.scanner.api.TypeName;

/** The types that generated code uses, besides those of arguments. */
final class Types {
    static final TypeName INTERFACE = TypeName.of("dev.waylark", "WaylandInterface");
    static final TypeName ARGUMENTS = spi("Arguments");
    static final TypeName BINDING = spi("Binding");
    static final TypeName ENUM_TABLE = spi("EnumTable");
    static final TypeName ENUM_VALUE = spi("EnumValue");
    static final TypeName HANDLE = spi("Handle");
    static final TypeName SCHEMA = spi("Schema");
    static final TypeName DEPRECATED = TypeName.of("java.lang", "Deprecated");
    static final TypeName OBJECT = TypeName.of("java.lang", "Object");
    static final TypeName OVERRIDE = TypeName.of("java.lang", "Override");

    static final TypeName ILLEGAL_STATE = TypeName.of("java.lang", "IllegalStateException");
    static final TypeName OBJECTS = TypeName.of("java.util", "Objects");
    static final TypeName CONSUMER = TypeName.of("java.util.function", "Consumer");
    static final TypeName SUPPRESS_WARNINGS = TypeName.of("java.lang", "SuppressWarnings");
    static final TypeName NULLABLE = TypeName.of("org.jspecify.annotations", "Nullable");

    private Types() {}

    private static TypeName spi(String name) {
        return TypeName.of("dev.waylark.spi", name);
    }
}
