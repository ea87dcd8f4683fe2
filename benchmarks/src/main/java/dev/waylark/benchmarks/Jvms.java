package dev.waylark.benchmarks;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Compositor;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Command lines for JVMs with default settings, as users run them. */
final class Jvms {
    private Jvms() {}

    /** The class path has the benchmarks, and the JARs whose names match, since each JAR costs start-up time. */
    static List<String> command(Class<?> main, String jars, String... options) {
        String path = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> new File(entry).getName().matches("(waylark-benchmarks|" + jars + ").*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(ForkedJvm.tool("java"), "--enable-native-access=ALL-UNNAMED"));
        command.add("-Dwaylark.root=" + System.getProperty("waylark.root"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", path, main.getName()));
        return command;
    }

    /** A process that sees this compositor, and nothing of the user's desktop. */
    static ProcessBuilder on(Compositor compositor, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(List.of("WAYLAND_SOCKET", "DISPLAY", "DBUS_SESSION_BUS_ADDRESS"));
        builder.environment().putAll(compositor.environment());
        return builder;
    }
}
