package dev.waylark.testing.internal.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A temporary folder that only its owner can enter, removed with its content on close. */
public final class PrivateFolder implements AutoCloseable {
    private final Path path;

    public PrivateFolder() {
        try {
            path = Files.createTempDirectory("waylark-").toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path path() {
        return path;
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    /** The variables that make this a process's home, and keep it out of the user's own folders. */
    public Map<String, String> asHome() {
        return Stream.of(
                        "HOME",
                        "XDG_RUNTIME_DIR",
                        "XDG_CONFIG_HOME",
                        "XDG_DATA_HOME",
                        "XDG_STATE_HOME",
                        "XDG_CACHE_HOME")
                .collect(Collectors.toMap(name -> name, name -> path.toString()));
    }

    public Path write(String name, byte[] content) {
        try {
            Files.createDirectories(resolve(name).resolve("..").normalize());
            return Files.write(resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public byte[] read(String name) {
        try {
            return Files.readAllBytes(resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Stream<Path> list() {
        try (Stream<Path> files = Files.list(path)) {
            return files.toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A compositor's killed helpers may write their last files while the folder is being emptied. */
    @Override
    public synchronized void close() {
        for (int attempt = 1; Files.exists(path); attempt++) {
            try (Stream<Path> files = Files.walk(path)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException | UncheckedIOException e) {
                if (attempt == 10) {
                    throw new IllegalStateException("cannot remove " + path, e);
                }
            }
        }
    }
}
