package dev.waylark.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.benchmarks.probe.TinyCompositor;
import dev.waylark.testing.internal.process.Command;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** waylark-server beside a C server on libwayland-server. Each is a process, and they take turns under the same load. */
final class Servers {
    private static final Path MODULE = Path.of(System.getProperty("waylark.root", "."), "benchmarks");
    private static final long TURN_NANOS = 100_000_000;
    private static final int WARM_UP_ROUNDS = 15;

    private Servers() {}

    /** One step of the load, which returns how many events or frames it was. */
    private interface Load {
        int step(List<LoadClient> clients) throws IOException;
    }

    /** Nanoseconds for each event or frame: of the server's CPU, and of the clock. */
    private record Cost(double cpu, double elapsed) {}

    static List<Row> run(boolean quick) throws IOException {
        String program = MODULE.resolve("target/c/compositor").toAbsolutePath().toString();
        Command.of(
                        "sh",
                        "-c",
                        "gcc -O2 -Wall -o \"$0\" compositor.c $(pkg-config --cflags --libs wayland-server)",
                        program)
                .directory(MODULE.resolve("src/main/c"))
                .run()
                .requireSuccess();
        int rounds = quick ? 10 : 40;
        List<Row> rows = new ArrayList<>();
        try (var ours = new Server(Jvms.command(TinyCompositor.class, "waylark-server"));
                var theirs = new Server(List.of(program))) {
            List<Server> both = List.of(ours, theirs);
            Cost[][] events = race(both, 1, Servers::burst, rounds);
            rows.add(compare("Server's CPU per event", events));
            rows.add(new Row("Server's events to one client", rate(events[0]), "C: " + rate(events[1]), null));
            rows.add(compare("Server's CPU per frame, 1 client", race(both, 1, Servers::frames, rounds)));
            rows.add(compare("Server's CPU per frame, 100 clients", race(both, 100, Servers::frames, rounds)));
        }
        return rows;
    }

    private static int burst(List<LoadClient> clients) throws IOException {
        clients.getFirst().receiveBurst();
        return LoadClient.BURST;
    }

    private static int frames(List<LoadClient> clients) throws IOException {
        for (LoadClient client : clients) {
            client.startFrame();
        }
        for (LoadClient client : clients) {
            client.finishFrame();
        }
        return clients.size();
    }

    private static Cost[][] race(List<Server> servers, int clients, Load load, int rounds) throws IOException {
        Cost[][] costs = new Cost[servers.size()][rounds];
        for (int round = -WARM_UP_ROUNDS; round < rounds; round++) {
            for (int i = 0; i < servers.size(); i++) {
                costs[i][Math.max(round, 0)] = servers.get(i).turn(clients, load);
            }
        }
        return costs;
    }

    private static Row compare(String work, Cost[][] costs) {
        return Row.compare(work, cpu(costs[0]), "C", cpu(costs[1]));
    }

    private static Samples cpu(Cost[] costs) {
        return new Samples(Arrays.stream(costs).mapToDouble(Cost::cpu).toArray());
    }

    private static String rate(Cost[] costs) {
        var elapsed =
                new Samples(Arrays.stream(costs).mapToDouble(Cost::elapsed).toArray());
        return Row.format("%.3g million/s", 1000 / elapsed.median());
    }

    private static final class Server implements AutoCloseable {
        private final Path folder = Files.createTempDirectory("waylark-bench");
        private final Path socket = folder.resolve("socket");
        private final List<LoadClient> clients = new ArrayList<>();
        private final Process process;

        Server(List<String> program) throws IOException {
            List<String> command = new ArrayList<>(program);
            command.add(socket.toString());
            var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().put("XDG_RUNTIME_DIR", folder.toString());
            process = builder.start();
            if (!"ready".equals(process.inputReader(UTF_8).readLine())) {
                throw new IOException(program.getLast() + " did not start");
            }
        }

        Cost turn(int clientCount, Load load) throws IOException {
            while (clients.size() < clientCount) {
                clients.add(new LoadClient(socket));
            }
            long cpu = cpuNanos();
            long start = System.nanoTime();
            double done = 0;
            long elapsed;
            do {
                done += load.step(clients);
                elapsed = System.nanoTime() - start;
            } while (elapsed < TURN_NANOS);
            return new Cost((cpuNanos() - cpu) / done, elapsed / done);
        }

        /** All threads count, so the JVM pays for its collector and its compiler. */
        private long cpuNanos() throws IOException {
            long sum = 0;
            try (DirectoryStream<Path> threads =
                    Files.newDirectoryStream(Path.of("/proc/" + process.pid() + "/task"))) {
                for (Path thread : threads) {
                    try {
                        sum += Long.parseLong(
                                Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]);
                    } catch (NoSuchFileException ended) {
                        // That spoils one round, which the median then ignores.
                    }
                }
            }
            return sum;
        }

        @Override
        public void close() throws IOException {
            for (LoadClient client : clients) {
                client.close();
            }
            process.getOutputStream().close();
            process.onExit().join();
            Files.delete(folder);
        }
    }
}
