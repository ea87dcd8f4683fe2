package dev.waylark.benchmarks;

import dev.waylark.benchmarks.duel.Duel;
import dev.waylark.benchmarks.duel.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Duel} under JMH, and turns its counters into rows. */
final class Duels {

    private final List<IterationResult> rounds;

    private final String suffix;

    private Duels(Work work, String transport, boolean quick) throws RunnerException {
        suffix = work.crossesTheSocket() ? ", " + transport : "";
        // A round of LATENCY takes half a second, however short the iteration is.
        int slower = work == Work.LATENCY ? 2 : 1;
        OptionsBuilder options = new OptionsBuilder();
        options.include(Duel.class.getName())
                .param("work", work.name())
                .param("transport", transport)
                .forks(quick ? 1 : 3)
                .warmupIterations((quick ? 20 : 30) / slower / slower)
                .warmupTime(TimeValue.milliseconds(100))
                .measurementIterations((quick ? 25 : 40) / slower)
                .measurementTime(TimeValue.milliseconds(100))
                .jvmArgsAppend(
                        "--enable-native-access=ALL-UNNAMED",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "--sun-misc-unsafe-memory-access=allow")
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        rounds = new Runner(options.build())
                .runSingle().getBenchmarkResults().stream()
                        .flatMap(fork -> fork.getIterationResults().stream())
                        .toList();
    }

    static List<Row> run(Work work, List<String> transports, boolean quick) throws RunnerException {
        List<Row> rows = new ArrayList<>();
        for (String transport : work.crossesTheSocket() ? transports : transports.subList(0, 1)) {
            rows.addAll(new Duels(work, transport, quick).rows(work, transport.equals("direct")));
        }
        return rows;
    }

    private List<Row> rows(Work work, boolean direct) {
        return switch (work) {
            case MOTION ->
                direct ? rows("Pointer motion", "C") : rows("Pointer motion", "C", "C dispatcher", "plain jextract");
            case RECORDS -> rows("Motion as `Event` records", "C");
            case MIX -> rows("Events of eight interfaces", "C");
            case CROWD -> rows("Events among 100,000 objects", "among 10");
            case TOOLKIT -> rows("Motion through the toolkit", "C");
            case REQUEST -> rows("Plain request, with the flush", "C");
            case THREADS -> rate("Requests from four threads");
            case FRAME -> rows("One frame", "C");
            case FD -> rows("Request with an fd", "C");
            case ROUNDTRIP -> rows("Roundtrip", "C", "threaded C");
            case IDLE -> rows("Idle `poll()`", "C", "threaded C");
            case LATENCY -> rows("Write to handler, p99", "C");
            case EXECUTE -> rate("`execute` from four threads");
            case FILL -> rows("Fill 4K", "pixman");
            case COPY -> rows("Copy 4K", "memcpy");
            case PREMULTIPLY -> rows("Premultiply 4K", "pixman");
        };
    }

    /** The peers are named in the order of the contestants. */
    private List<Row> rows(String work, String... peers) {
        return IntStream.range(0, peers.length)
                .mapToObj(i -> Row.compare(work + suffix, nanos(0), peers[i], nanos(i + 1)))
                .toList();
    }

    private List<Row> rate(String work) {
        return List.of(Row.report(work + suffix, Row.format("%.1f million/s", 1000 / nanos(0).median())));
    }

    /** A contestant's time for one operation, in each round. */
    private Samples nanos(int contestant) {
        return new Samples(rounds.stream()
                .mapToDouble(round -> counter(round, "nanos" + contestant) / counter(round, "operations"))
                .toArray());
    }

    private static double counter(IterationResult round, String name) {
        Result<?> result = round.getSecondaryResults().get(name);
        if (result == null) {
            throw new IllegalStateException("JMH reported no counter " + name);
        }
        return result.getScore();
    }
}
