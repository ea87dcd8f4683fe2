package dev.waylark.benchmarks;

import dev.waylark.benchmarks.duel.Duel;
import dev.waylark.benchmarks.duel.Work;
import java.util.List;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Duel} under JMH, and turns its counters into rows. */
final class Duels {
    private static final double NONE = Double.NaN;

    private final List<IterationResult> rounds;

    private Duels(Work work, boolean quick) throws RunnerException {
        // A round of LATENCY takes half a second, however short the iteration is.
        int slower = work == Work.LATENCY ? 2 : 1;
        OptionsBuilder options = new OptionsBuilder();
        options.include(Duel.class.getName())
                .param("work", work.name())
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

    static List<Row> run(Work work, boolean quick) throws RunnerException {
        Duels duel = new Duels(work, quick);
        return switch (work) {
            case MOTION ->
                List.of(
                        duel.row("Pointer motion", 1, "C", 0.85),
                        duel.row("Pointer motion", 2, "the floor", 1.45),
                        duel.row("Pointer motion", 3, "plain jextract", NONE));
            case RECORDS -> duel.row("Pointer motion as `Event` records", "C", NONE);
            case MIX -> duel.row("Events of eight interfaces", "C", 0.90);
            case CROWD -> duel.row("Events among 100,000 objects", "among 10", NONE);
            case REQUEST -> duel.row("Plain request, with the flush", "C", 1.25);
            case FRAME -> duel.row("One frame", "C", 1.25);
            case FD -> duel.rows("Request with an fd", 1.10, "C with the same check");
            case ROUNDTRIP -> duel.rows("Roundtrip", 1.10, "threaded C");
            case IDLE -> duel.rows("Idle `poll()`", 1.25, "threaded C");
            case LATENCY -> duel.row("Write to handler, p99, events 125 µs apart", "C", 1.20);
            case EXECUTE ->
                List.of(Row.report(
                        "`execute` from four threads",
                        Row.format("%.1f million/s", 1000 / duel.nanos(0).median())));
            case FILL -> duel.row("Fill 4K", "pixman", 1.25);
            case COPY -> duel.row("Copy 4K", "memcpy", 1.25);
            case PREMULTIPLY -> duel.row("Premultiply 4K", "pixman", 1.25);
        };
    }

    private List<Row> row(String work, String peerName, double limit) {
        return List.of(row(work, 1, peerName, limit));
    }

    /** Against C, with the target, and against a variant of it that explains the difference. */
    private List<Row> rows(String work, double limit, String variant) {
        return List.of(row(work, 1, "C", limit), row(work, 2, variant, NONE));
    }

    private Row row(String work, int peer, String peerName, double limit) {
        return Row.compare(work, nanos(0), peerName, nanos(peer), limit);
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
