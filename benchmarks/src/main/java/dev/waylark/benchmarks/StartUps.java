package dev.waylark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.benchmarks.probe.BareLinker;
import dev.waylark.benchmarks.probe.EmptyMain;
import dev.waylark.benchmarks.probe.GlfwFrame;
import dev.waylark.benchmarks.probe.ListGlobals;
import dev.waylark.benchmarks.probe.WaylarkFrame;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.real.Sway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The time from starting a JVM until its probe says "ready", on a headless sway. */
final class StartUps {
    private static final String RUNTIME = "waylark-\\d";

    private final Compositor compositor;

    private StartUps(Compositor compositor) {
        this.compositor = compositor;
    }

    static List<Row> run(boolean quick) throws IOException {
        try (Sway sway = Sway.start()) {
            return new StartUps(sway).rows(quick ? 10 : 40);
        }
    }

    private List<Row> rows(int rounds) throws IOException {
        List<Row> rows = new ArrayList<>();
        List<String> empty = Jvms.command(EmptyMain.class, RUNTIME);
        List<Samples> globals = race(
                rounds,
                List.of(
                        Jvms.command(ListGlobals.class, RUNTIME),
                        empty,
                        Jvms.command(BareLinker.class, RUNTIME),
                        Jvms.command(ListGlobals.class, RUNTIME, "-Dwaylark.transport=direct")));
        rows.add(Row.compare("Start to globals, libwayland", globals.get(0), "empty main", globals.get(1)));
        rows.add(Row.compare("Start to globals, libwayland", globals.get(0), "the linker alone", globals.get(2)));
        rows.add(Row.compare("Start to globals, direct", globals.get(3), "empty main", globals.get(1)));
        // One-step cache creation came with JDK 25.
        if (Runtime.version().feature() >= 25) {
            Path cache = Files.createTempFile("waylark", ".aot");
            try {
                time(Jvms.command(ListGlobals.class, RUNTIME, "-XX:AOTCacheOutput=" + cache));
                List<String> cached =
                        Jvms.command(ListGlobals.class, RUNTIME, "-XX:AOTMode=on", "-XX:AOTCache=" + cache);
                List<Samples> times = race(rounds, List.of(cached, empty));
                rows.add(Row.compare("Start to globals, AOT cache", times.get(0), "empty main", times.get(1)));
            } finally {
                Files.deleteIfExists(cache);
            }
        }
        List<Samples> frames = race(
                rounds,
                List.of(
                        Jvms.command(WaylarkFrame.class, "waylark-(\\d|toolkit|protocols)|lwjgl-(\\d|egl|opengles)"),
                        Jvms.command(GlfwFrame.class, "lwjgl-(\\d|egl|glfw|opengles)")));
        rows.add(Row.compare("Start to first GL frame", frames.get(0), "GLFW", frames.get(1)));
        return rows;
    }

    /** Takes turns. An extra first round fills the file cache, and is not counted. */
    private List<Samples> race(int rounds, List<List<String>> commands) throws IOException {
        double[][] nanos = new double[commands.size()][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < commands.size(); i++) {
                nanos[i][Math.max(0, round)] = (double) time(commands.get(i));
            }
        }
        return Arrays.stream(nanos).map(Samples::new).toList();
    }

    private long time(List<String> command) throws IOException {
        ProcessBuilder builder = Jvms.on(compositor, command).redirectErrorStream(true);
        StringBuilder output = new StringBuilder();
        long took = -1;
        long start = System.nanoTime();
        Process process = builder.start();
        try (var lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                took = line.equals("ready") ? System.nanoTime() - start : took;
                output.append(line).append('\n');
            }
        }
        if (process.onExit().join().exitValue() != 0 || took < 0) {
            throw new IllegalStateException(command.getLast() + " failed:\n" + output);
        }
        return took;
    }
}
