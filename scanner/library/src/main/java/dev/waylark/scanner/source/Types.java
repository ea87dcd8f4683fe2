package dev.waylark.scanner.source;

import dev.waylark.scanner.api.TypeName;

/** The types that generated code uses, besides those of arguments. */
final class Types {
    static final TypeName DEPRECATED = TypeName.of("java.lang", "Deprecated");
    static final TypeName OBJECT = TypeName.of("java.lang", "Object");
    static final TypeName OVERRIDE = TypeName.of("java.lang", "Override");

    static final TypeName ILLEGAL_STATE = TypeName.of("java.lang", "IllegalStateException");
    static final TypeName UNSUPPORTED = TypeName.of("java.lang", "UnsupportedOperationException");
    static final TypeName LIST = TypeName.of("java.util", "List");
    static final TypeName OBJECTS = TypeName.of("java.util", "Objects");
    static final TypeName CONSUMER = TypeName.of("java.util.function", "Consumer");
    static final TypeName SUPPRESS_WARNINGS = TypeName.of("java.lang", "SuppressWarnings");
    static final TypeName NULLABLE = TypeName.of("org.jspecify.annotations", "Nullable");

    private Types() {}
}
