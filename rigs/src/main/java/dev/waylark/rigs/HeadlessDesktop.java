package dev.waylark.rigs;

import dev.waylark.testing.internal.process.ExitHook;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A desktop for a machine that has none: headless sway with floating, decorated windows. As a program it runs the
 * command in its arguments there, on this terminal, and exits with its status. {@code grim} takes screenshots of it.
 */
public final class HeadlessDesktop implements AutoCloseable {
    private final Sway sway = Sway.builder()
            .size(1280, 800)
            .config(
                    "default_border normal",
                    "default_floating_border normal",
                    "for_window [shell=\"xdg_shell\"] floating enable")
            .start();

    /** Starts the compositor. */
    public HeadlessDesktop() {}

    /** Runs a command on a desktop of its own. */
    public static void main(String[] command) throws InterruptedException {
        int status;
        try (var desktop = new HeadlessDesktop()) {
            status = desktop.launch(List.of(command)).waitFor();
        }
        System.exit(status);
    }

    /** {@return the compositor} */
    public RealCompositor compositor() {
        return sway;
    }

    /** Starts a client that shares this process's standard streams, and does not outlive it. */
    public Process launch(List<String> command) {
        var builder = new ProcessBuilder(command).inheritIO();
        builder.environment().remove("WAYLAND_SOCKET");
        builder.environment().putAll(sway.environment());
        try {
            Process client = builder.start();
            var _ = new ExitHook(client::destroy);
            return client;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        sway.close();
    }
}
