package dev.waylark.benchmarks.duel;

import dev.waylark.testing.internal.process.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the compiled C programs are. */
public final class NativeParts {
    private static final Path MODULE = Path.of(System.getProperty("waylark.root", "."), "benchmarks");
    private static final Path FOLDER = MODULE.resolve("target/c").toAbsolutePath();

    private NativeParts() {}

    public static void compile() throws IOException {
        Files.createDirectories(FOLDER);
        compile("peer", "peer.c", "-pthread $(pkg-config --cflags --libs wayland-client)");
        compile("pixels", "pixels.c", "$(pkg-config --cflags --libs pixman-1)");
        compile("server", "server.c", "");
        compile("libmock.so", "", "-shared -fPIC");
    }

    static String path(String name) {
        return FOLDER.resolve(name).toString();
    }

    private static void compile(String output, String source, String flags) {
        Command.of("sh", "-c", "gcc -O2 -Wall -o \"$0\" mock.c " + source + " " + flags, path(output))
                .directory(MODULE.resolve("src/main/c"))
                .run()
                .requireSuccess();
    }
}
