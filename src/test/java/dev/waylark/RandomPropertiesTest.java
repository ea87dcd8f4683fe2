package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Meters;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.SplittableRandom;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;

/**
 * Seeded scenarios, run in one second JVM so that a crash is a failed test. {@code -Dwaylark.test.operations=N} sets how
 * many operations each property makes, and {@code -Dwaylark.test.seed=N} picks other scenarios.
 */
class RandomPropertiesTest {
    private static final int TRIES = 40;
    private static final int OPERATIONS = Integer.getInteger("waylark.test.operations", 20_000);
    private static final long SALT = Long.getLong("waylark.test.seed", 0);

    private static Child sandbox;
    private static int runs;

    @Property(tries = TRIES, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void operationsFromSeveralThreadsNeverCrashHangOrBreakTheProtocol(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int threads) {
        run("operations", seed, threads);
    }

    @Property(tries = TRIES, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void mutatedEventStreamsNeverCrashHangOrLeak(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int mutations) {
        run("events", seed, mutations);
    }

    @AfterContainer
    static void stop() {
        if (sandbox != null) {
            sandbox.close();
        }
    }

    private static void run(String kind, long seed, int parameter) {
        if (sandbox == null || !sandbox.isAlive()) {
            stop();
            sandbox = Forked.method(RandomPropertiesTest.class, "serve")
                    .interactive()
                    .start();
        }
        sandbox.write(kind + " " + (seed + SALT) + " " + parameter + " " + OPERATIONS / TRIES + " " + ++runs + "\n");
        sandbox.awaitOutput("passed " + runs + "\n");
    }

    /** Runs each line of input as a scenario, and ends at the first failure. */
    static void serve() {
        // These open every JAR and the source of temporary names, so that none opens later and counts as a leak.
        assertThat(ClassLoader.getSystemResource("none")).isNull();
        new Rig().close();
        try (var lines = new Scanner(System.in, StandardCharsets.UTF_8);
                var _ = new LogCapture()) {
            while (lines.hasNext()) {
                boolean operations = lines.next().equals("operations");
                var random = new SplittableRandom(lines.nextLong());
                int parameter = lines.nextInt();
                int left = lines.nextInt();
                String run = lines.next();
                while (left > 0) {
                    int fds = Meters.openFds();
                    left -= operations ? RandomOperations.run(random, parameter) : MutatedEvents.run(random, parameter);
                    Eventually.passes(
                            () -> assertThat(Meters.openFds()).as("descriptors").isLessThanOrEqualTo(fds));
                }
                System.out.println("passed " + run);
            }
        }
    }
}
