package dev.waylark.benchmarks.duel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The JMH benchmark. One invocation gives each contestant a turn of a few milliseconds on the same CPU, so a change in
 * the machine's speed hits them all. Each times its own turn, which leaves out the mock compositor's share, and the
 * counters carry those times; JMH's own score means nothing here.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields and calls the set-up.
public class Duel {
    @Param
    public Work work;

    @Param({"libwayland", "direct"})
    public String transport;

    private Path folder;
    private CProgram server;
    private List<Contestant> contestants;
    private int first;

    /** One iteration's nanoseconds, by contestant. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Tally {
        private final long[] nanos = new long[4];
        public long operations;

        @Setup(Level.Iteration)
        public void clear() {
            Arrays.fill(nanos, 0);
        }

        public long nanos0() {
            return nanos[0];
        }

        public long nanos1() {
            return nanos[1];
        }

        public long nanos2() {
            return nanos[2];
        }

        public long nanos3() {
            return nanos[3];
        }
    }

    @Setup
    public void setUp() throws IOException {
        System.setProperty("waylark.transport", transport);
        folder = Files.createTempDirectory("waylark-bench");
        String socket = folder.resolve("socket").toString();
        // A roundtrip on one CPU shows the software's cost, where two would add the hardware's wake-up to both sides.
        server = new CProgram("server", socket, work == Work.LATENCY ? "1" : "0");
        server.readLine();
        if (work != Work.EXECUTE && work != Work.THREADS) {
            Mock.pinToCpu(0);
        }
        contestants = work.contestants(socket);
    }

    @Benchmark
    public void round(Tally tally) {
        first++;
        for (int i = 0; i < contestants.size(); i++) {
            int next = (first + i) % contestants.size();
            tally.nanos[next] += contestants.get(next).run(work.batches);
        }
        tally.operations += (long) work.batches * work.operations;
    }

    @TearDown
    public void tearDown() throws IOException {
        contestants.forEach(Contestant::close);
        server.close();
        Files.delete(folder);
    }
}
