package dev.waylark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.benchmarks.probe.GlfwFrame;
import dev.waylark.benchmarks.probe.WaylarkFrame;
import dev.waylark.testing.internal.real.Sway;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** How long a game's turn takes with vsync off: poll, clear and swap, on a headless sway. */
final class GlRates {
    /** Three seconds each, in which the JIT finishes. Until then it takes a core from the software renderer. */
    private static final int WARM_UP_TURNS = 60;

    private static final int TURNS = 100;

    /** Two runs of one program can differ by several per cent for their whole lives, so one pair tells little. */
    private static final int PAIRS = 8;

    private GlRates() {}

    static List<Row> run(boolean quick) throws IOException {
        double[] waylark = new double[quick ? TURNS : PAIRS * TURNS];
        double[] glfw = new double[waylark.length];
        // Side by side, since a covered window would cost the compositor less.
        try (Sway sway = Sway.builder()
                .size(1000, 400)
                .config("for_window [title=\"Waylark\"] floating enable, move position 0 0")
                .config("for_window [title=\"GLFW\"] floating enable, move position 500 0")
                .start()) {
            for (int first = 0; first < waylark.length; first += TURNS) {
                try (Probe ours = Probe.start(sway, WaylarkFrame.class, "waylark-|lwjgl-");
                        Probe theirs = Probe.start(sway, GlfwFrame.class, "lwjgl-")) {
                    for (int turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
                        waylark[first + Math.max(0, turn)] = ours.takeTurn();
                        glfw[first + Math.max(0, turn)] = theirs.takeTurn();
                    }
                }
            }
        }
        return List.of(Row.compare("One GL frame, vsync off", new Samples(waylark), "GLFW", new Samples(glfw)));
    }

    private record Probe(Process process) implements AutoCloseable {
        static Probe start(Sway sway, Class<?> main, String jars) throws IOException {
            List<String> command = Jvms.command(
                    main, jars, "-XX:+IgnoreUnrecognizedVMOptions", "--sun-misc-unsafe-memory-access=allow");
            command.add("rate");
            return new Probe(Jvms.on(sway, command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }

        double takeTurn() throws IOException {
            process.getOutputStream().write(0);
            process.getOutputStream().flush();
            return Double.parseDouble(line());
        }

        @Override
        public void close() throws IOException {
            try {
                process.getOutputStream().close();
                String verdict = line();
                if (!verdict.equals("ready")) {
                    throw new IllegalStateException(verdict);
                }
            } finally {
                process.destroy();
            }
        }

        private String line() throws IOException {
            return Objects.requireNonNull(process.inputReader(UTF_8).readLine(), "The probe ended early");
        }
    }
}
