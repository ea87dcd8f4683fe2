package dev.waylark.conformance;

import java.net.URI;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the JAR or the folder that a class came from, whichever this build has made. */
final class Locations {
    private Locations() {}

    static Path of(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    static String path(Class<?>... types) {
        return Stream.of(types).map(type -> of(type).toString()).collect(Collectors.joining(":"));
    }
}
