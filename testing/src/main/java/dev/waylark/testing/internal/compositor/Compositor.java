package dev.waylark.testing.internal.compositor;

import dev.waylark.testing.internal.process.Command;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A running compositor, real or scripted, whose socket lies in a private folder. */
public interface Compositor extends AutoCloseable {
    /** {@return the absolute path of the socket, as {@code Display.connect} takes it} */
    String socket();

    /** {@return the variables that lead a child process to this compositor} */
    default Map<String, String> environment() {
        Path socket = Path.of(socket());
        return Map.of(
                "XDG_RUNTIME_DIR", String.valueOf(socket.getParent()),
                "WAYLAND_DISPLAY", String.valueOf(socket.getFileName()));
    }

    /** {@return a command that will run as a client of this compositor} */
    default Command command(String... arguments) {
        return Command.of(List.of(arguments)).environment(environment());
    }

    /** Runs a client such as {@code wayland-info}, which must succeed, and returns its standard output. */
    default String run(String... arguments) {
        return command(arguments).run().requireSuccess().out();
    }

    /** {@return what the compositor has to say about the run so far, for a failed test's report} */
    String log();

    /** Stops the compositor and removes its folder. The second call does nothing. */
    @Override
    void close();
}
