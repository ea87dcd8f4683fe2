package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.PrivateFolder;
import dev.waylark.testing.internal.real.Weston;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Weston with content protection, which by itself it offers only on real display hardware. A small module turns it on,
 * and has every monitor reach HDCP type 0. The rest is Weston's own doing.
 */
public final class WestonHdcp {
    private WestonHdcp() {}

    /** Compiles the module, and starts a Weston that loads it. */
    public static Weston start(Weston.Builder weston) {
        try (var folder = new PrivateFolder();
                InputStream source = requireNonNull(WestonHdcp.class.getResourceAsStream("weston-hdcp.c"))) {
            String module = folder.resolve("hdcp.so").toString();
            Command.of("gcc", "-Wall", "-Wextra", "-Werror", "-fanalyzer", "-shared", "-fPIC", "-nostdlib")
                    .arguments("-o", module, "-x", "c", "-")
                    .input(source.readAllBytes())
                    .run()
                    .requireSuccess();
            return weston.argument("--modules=" + module).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
