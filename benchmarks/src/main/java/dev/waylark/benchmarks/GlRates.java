package dev.waylark.benchmarks;

import dev.waylark.benchmarks.probe.GlfwFrame;
import dev.waylark.benchmarks.probe.WaylarkFrame;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.real.Sway;
import java.util.List;

/** How long a game's turn takes with vsync off: poll, clear and swap, on a headless sway. */
final class GlRates {
    private static final String FIGURE = "frame ";

    private GlRates() {}

    static List<Row> run(boolean quick) {
        double[] waylark = new double[quick ? 3 : 9];
        double[] glfw = new double[waylark.length];
        try (Sway sway = Sway.builder()
                .config("for_window [title=\".*\"] floating enable")
                .start()) {
            for (int round = 0; round < waylark.length; round++) {
                waylark[round] = nanos(sway, Jvms.command(WaylarkFrame.class, "waylark-|lwjgl-"));
                glfw[round] = nanos(sway, Jvms.command(GlfwFrame.class, "lwjgl-"));
            }
        }
        return List.of(Row.compare("One GL frame, vsync off", new Samples(waylark), "GLFW", new Samples(glfw)));
    }

    private static double nanos(Sway sway, List<String> probe) {
        String out = Command.of(probe)
                .arguments("rate")
                .environment(sway.environment())
                .run()
                .requireSuccess()
                .out();
        return out.lines()
                .filter(line -> line.startsWith(FIGURE))
                .mapToDouble(line -> Double.parseDouble(line.substring(FIGURE.length())))
                .findFirst()
                .orElseThrow();
    }
}
