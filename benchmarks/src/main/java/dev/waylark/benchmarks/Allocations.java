package dev.waylark.benchmarks;

import dev.waylark.benchmarks.duel.Footprints;
import dev.waylark.benchmarks.probe.GameLoop;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** The rows about bytes. */
final class Allocations {
    private static final String NO_ESCAPE_ANALYSIS = "-XX:-DoEscapeAnalysis";
    private static final long INPUT_PERIOD_NANOS = 125_000;
    private static final int SEAT_VERSION = 7;

    /** One-off work by the JVM shows as a tiny fraction of a byte for each operation. An object is 16 bytes. */
    private static final double NOTHING = 0.05;

    private final Map<String, Double> figures;

    private final String transport;

    private Allocations(String transport, String output) {
        this.transport = transport;
        figures = output.lines()
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(words -> words[0], words -> Double.valueOf(words[1])));
    }

    static List<Row> run(List<String> transports, boolean quick) {
        return transports.stream()
                .flatMap(transport -> run(transport, quick).stream())
                .toList();
    }

    private static List<Row> run(String transport, boolean quick) {
        String choice = "-Dwaylark.transport=" + transport;
        Allocations plain = new Allocations(
                transport,
                Command.of(Jvms.command(Footprints.class, "waylark", choice, NO_ESCAPE_ANALYSIS))
                        .timeout(Duration.ofMinutes(2))
                        .run()
                        .requireSuccess()
                        .out());
        List<Row> rows = new ArrayList<>();
        rows.add(plain.nothing("event", "event"));
        rows.add(plain.nothing("request", "plain request"));
        rows.add(plain.nothing("poll", "idle `poll()`"));
        rows.add(plain.nothing("dispatch", "idle `dispatch(Duration)`"));
        rows.add(play(transport, 5, "input", choice, NO_ESCAPE_ANALYSIS)
                .nothing("bytesPerMotion", "toolkit input event"));
        rows.add(Row.report("Allocated per `Event` record, " + transport, plain.bytes("record")));
        rows.add(Row.report("Heap per proxy, " + transport, plain.bytes("proxy")));

        int seconds = quick ? 10 : 60;
        // Without -Xms, the collection that ends the warm-up would shrink the heap to a fraction of that.
        Allocations game = play(transport, seconds, "draw", choice, "-Xms32m", "-Xmx32m");
        rows.add(Row.report(
                "Game loop for " + seconds + " s in 32 MB, " + transport,
                Row.format("%.0f collections; ", game.get("collections")) + game.bytes("bytesPerFrame") + " a frame"));
        rows.add(Row.report(
                "Its longest GC pause, " + transport, Row.format("%.0f ms", game.get("longestPauseMillis"))));
        rows.add(Row.report(
                "Its rates, " + transport,
                Row.format("%.0f frames/s, ", game.get("framesPerSecond"))
                        + Row.format("%.0f motions/s", game.get("motionsPerSecond"))));
        return rows;
    }

    /** Runs the game loop in another JVM, and moves its mouse at 8000 Hz. */
    private static Allocations play(String transport, int seconds, String mode, String... options) {
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            desktop.addSeat("seat0", SEAT_VERSION, ScriptedDesktop.POINTER);
            try (Child game = Command.of(Jvms.command(GameLoop.class, "waylark", options))
                    .arguments(String.valueOf(seconds), mode)
                    .environment(desktop.environment())
                    .timeout(Duration.ofSeconds(seconds + 60L))
                    .start()) {
                game.awaitOutput("listening");
                moveMouse(desktop, game);
                Allocations result =
                        new Allocations(transport, game.await().requireSuccess().out());
                if (result.get("motionsPerSecond") < 7200 || result.get("framesPerSecond") < 450) {
                    throw new IllegalStateException("The game loop fell behind its rates: " + result.figures);
                }
                return result;
            }
        }
    }

    private static void moveMouse(ScriptedDesktop desktop, Child game) {
        ScriptedCompositor compositor = desktop.compositor();
        Resource pointer = compositor.await("wl_seat.get_pointer").created();
        compositor.recordRequests(false);
        pointer.send("enter", compositor.nextSerial(), desktop.awaitWindow().surface(), 0.0, 0.0);
        long due = System.nanoTime();
        for (int sent = 0; game.isAlive() && !pointer.isDestroyed(); sent++) {
            int count = sent;
            compositor.batch(() -> {
                if (!pointer.isDestroyed()) {
                    pointer.send("motion", count / 8, (double) (count % 300), 100.0);
                    pointer.send("frame");
                }
            });
            due += INPUT_PERIOD_NANOS;
            LockSupport.parkNanos(due - System.nanoTime());
        }
    }

    private Row nothing(String name, String what) {
        return Row.report("Allocated per " + what + ", " + transport, bytes(name));
    }

    private String bytes(String name) {
        return Row.format(get(name) < NOTHING || get(name) >= 10 ? "%.0f B" : "%.2f B", get(name));
    }

    private double get(String name) {
        Double figure = figures.get(name);
        if (figure == null) {
            throw new IllegalStateException("A probe did not report " + name);
        }
        return figure;
    }
}
