package dev.waylark.testing.internal.process;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Where the programs that the kit runs come from, for the message when one is missing. */
public final class Packages {
    private static final Map<String, String> BY_PROGRAM = Map.of(
            "swaymsg", "sway",
            "weston-screenshooter", "weston",
            "Xvfb", "xvfb",
            "setxkbmap", "x11-xkb-utils",
            "setpriv", "util-linux",
            "pipewire", "pipewire-bin",
            "pw-link", "pipewire-bin",
            "gst-launch-1.0", "gstreamer1.0-tools gstreamer1.0-pipewire",
            "kwin_wayland", "kwin-wayland");

    private Packages() {}

    /** Throws unless all the programs are installed, and names every package that is missing. */
    public static void require(String user, List<Command> commands) {
        List<String> missing = commands.stream()
                .map(command -> command.arguments.getFirst())
                .filter(program -> !isInstalled(program))
                .map(program -> program.substring(program.lastIndexOf('/') + 1))
                .toList();
        if (!missing.isEmpty()) {
            String packages = missing.stream()
                    .map(program -> BY_PROGRAM.getOrDefault(program, program))
                    .distinct()
                    .collect(Collectors.joining(" "));
            throw new IllegalStateException(user + " cannot find " + String.join(", ", missing)
                    + " on PATH. On Debian or Ubuntu, run: apt install " + packages);
        }
    }

    private static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "/usr/bin").split(":", -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    }
}
