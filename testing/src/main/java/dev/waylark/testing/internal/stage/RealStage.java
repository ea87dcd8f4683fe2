package dev.waylark.testing.internal.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.WaylandServer;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.input.KeyboardState;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.wire.PlainClient;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A real desktop. No compositor tells anybody but the client of a protocol error, so this reads the trace that
 * libwayland writes for it.
 */
public final class RealStage implements Stage {
    private static final Pattern ERROR =
            Pattern.compile("(?m)-> wl_display[@#]1\\.error\\((.*?), (\\d+), \"(.*)\"\\)$");
    private static final Pattern TRACE = Pattern.compile("\\[[\\d .:]+] .*[@#]\\d+\\.\\w+\\(.*");
    private static final int LOG_LINES = 40;

    private final RealCompositor compositor;
    private final Map<String, String> environment;
    private long read;

    public RealStage(Desktop desktop, int width, int height, String layout) {
        requireServersInternals();
        desktop.requireInstalled();
        // Compositors fall back to another layout in silence.
        new KeyboardState(layout).close();
        compositor = desktop.start(width, height, layout, Map.of("WAYLAND_DEBUG", "server"), Pixels.BACKGROUND);
        try {
            environment = compositor.privateEnvironment();
            if (desktop == Desktop.SWAY || desktop == Desktop.WESTON) {
                // A client of theirs paints the background. Until then the screen is grey or black.
                compositor.awaitScreenshot("the background", image -> Pixels.count(image, Pixels.BACKGROUND) > 0);
            }
        } catch (RuntimeException | Error e) {
            compositor.close();
            throw e;
        }
    }

    /** The server's module exports its sockets to the kit's module, which a kit on the class path is not. */
    private static void requireServersInternals() {
        Module server = WaylandServer.class.getModule();
        if (!Stream.of("dev.waylark.server.internal.sys", "dev.waylark.server.internal.wire")
                .allMatch(name -> server.isExported(name, RealStage.class.getModule()))) {
            throw new IllegalStateException(
                    "A real desktop cannot start with waylark-server on the module path and waylark-testing on the class path. Run the tests on the class path: under Maven, give Surefire <useModulePath>false</useModulePath>.");
        }
    }

    @Override
    public String socket() {
        return compositor.socket();
    }

    @Override
    public Map<String, String> environment() {
        return environment;
    }

    @Override
    public Input input() {
        return compositor.input();
    }

    @Override
    public BufferedImage screenshot() {
        return compositor.screenshot();
    }

    @Override
    public List<String> takeErrors() {
        if (!compositor.isAlive()) {
            throw new AssertionError(compositor.desktop() + " has exited:\n" + log());
        }
        byte[] fresh = compositor.errFrom(read);
        int wholeLines = fresh.length;
        while (wholeLines > 0 && fresh[wholeLines - 1] != '\n') {
            wholeLines--;
        }
        read += wholeLines;
        return ERROR.matcher(new String(fresh, 0, wholeLines, UTF_8))
                .results()
                .map(error -> error.group(1).replace('@', '#') + ": error " + error.group(2) + ": " + error.group(3))
                .toList();
    }

    @Override
    public void catchUp() {
        if (compositor.isAlive()) {
            new PlainClient(socket()).close();
        }
    }

    @Override
    public String log() {
        List<String> lines = compositor
                .log()
                .lines()
                .filter(TRACE.asMatchPredicate().negate())
                .toList();
        return String.join("\n", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size()));
    }

    @Override
    public void close() {
        compositor.close();
    }
}
