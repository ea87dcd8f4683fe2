package dev.waylark.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The generated classes, as this build has made them. */
final class Bundle {
    static final Path CLASSES = Path.of(URI.create(
            Resource.class.getProtectionDomain().getCodeSource().getLocation().toString()));

    private Bundle() {}

    static List<Class<?>> classes() {
        try (Stream<Path> files = Files.walk(CLASSES.resolve("dev/waylark/server/protocol"))) {
            return files.map(file -> CLASSES.relativize(file).toString())
                    .filter(name -> name.endsWith("Resource.class") && !name.contains("$"))
                    .sorted()
                    .<Class<?>>map(Bundle::load)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Class<?> load(String file) {
        try {
            return Class.forName(file.replace(".class", "").replace('/', '.'));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
