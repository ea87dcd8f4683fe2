package dev.waylark.rigs;

import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.PrivateFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The Maven that runs the tests, with a temporary repository that starts without Waylark. Everything else is linked
 * from the real repository, which is not copied. It needs the properties {@code maven.home} and {@code localRepository}.
 */
public final class PrivateMaven implements AutoCloseable {
    /** A first build may have plugins to download. */
    public static final Duration BUILD_TIME = Duration.ofMinutes(8);

    private final PrivateFolder repository = new PrivateFolder();

    /** Makes the repository. */
    public PrivateMaven() {
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("localRepository")))) {
            for (Path group : groups.filter(each -> !each.endsWith("dev")).toList()) {
                Files.createSymbolicLink(repository.path().resolve(group.getFileName()), group);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@return the folder of the group dev.waylark} */
    public Path artifacts() {
        return repository.resolve("dev/waylark");
    }

    /** {@return the variables that make any {@code mvn} use this JDK and this repository} */
    public Map<String, String> environment() {
        return Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dmaven.repo.local=" + repository.path());
    }

    /** {@return a quiet build of a project} */
    public Command in(Path project, String... arguments) {
        return Command.of(System.getProperty("maven.home") + "/bin/mvn", "-B", "-q")
                .arguments("-Dmaven.repo.local=" + repository.path())
                .arguments(arguments)
                .environment(environment())
                .directory(project)
                .timeout(BUILD_TIME);
    }

    @Override
    public void close() {
        repository.close();
    }
}
