package dev.waylark.jshell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A session's temporary folder. Typed code cannot call jshell, so each {@code load} leaves a numbered batch here: its
 * classes, and then the names to import.
 */
public record Workspace(Path folder) {
    private static final String PROPERTY = "waylark.jshell.workspace";

    public static Workspace create() throws IOException {
        var workspace = new Workspace(Files.createTempDirectory("waylark-jshell"));
        Files.createDirectory(workspace.sources());
        return workspace;
    }

    /** The one that this JVM was told of by {@link #option}. */
    public static Optional<Workspace> inherited() {
        return Optional.ofNullable(System.getProperty(PROPERTY)).map(name -> new Workspace(Path.of(name)));
    }

    public String option() {
        return "-D" + PROPERTY + "=" + folder;
    }

    public Path sources() {
        return folder.resolve("sources");
    }

    public Path classes(int batch) {
        return folder.resolve("classes-" + batch);
    }

    /** Completes a batch. Any thread may load, so the list appears whole or not at all. */
    public void publish(int batch, List<String> imports) throws IOException {
        Files.move(Files.write(folder.resolve("draft"), imports), list(batch), StandardCopyOption.ATOMIC_MOVE);
    }

    public boolean isPublished(int batch) {
        return Files.exists(list(batch));
    }

    public List<String> imports(int batch) throws IOException {
        return Files.readAllLines(list(batch));
    }

    public synchronized void delete() throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private Path list(int batch) {
        return folder.resolve("imports-" + batch);
    }
}
