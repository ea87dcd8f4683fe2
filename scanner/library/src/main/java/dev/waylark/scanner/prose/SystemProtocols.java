package dev.waylark.scanner.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Asks {@code pkg-config} where the distribution keeps protocol XML. */
final class SystemProtocols {
    private static final String PACKAGES = "wayland-scanner|wayland-protocols|wlr-protocols|libweston-\\d+-protocols";

    private SystemProtocols() {}

    static List<Path> folders() {
        return run("pkg-config", "--list-all").stream()
                .map(line -> line.split("\\s", 2)[0])
                .filter(name -> name.matches(PACKAGES))
                .sorted()
                .flatMap(name -> run("pkg-config", "--variable=pkgdatadir", name).stream())
                .filter(folder -> !folder.isBlank())
                .map(Path::of)
                .filter(Files::isDirectory)
                .toList();
    }

    private static List<String> run(String... command) {
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        try (InputStream output = builder.start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8).lines().toList();
        } catch (IOException notInstalled) {
            return List.of();
        }
    }
}
