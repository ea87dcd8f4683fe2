package dev.waylark.benchmarks.duel;

import java.time.Duration;

/** The loop's calls when there is nothing to read. */
final class IdlePolls extends MockScene {
    static final int BATCH = 200;

    private static final Duration BRIEFLY = Duration.ofNanos(2000);

    private final boolean waits;

    IdlePolls(boolean waits) {
        this.waits = waits;
    }

    @Override
    public long batch() {
        int events = 0;
        long start = System.nanoTime();
        for (int i = 0; i < BATCH; i++) {
            events += waits ? display.dispatch(BRIEFLY) : display.poll();
        }
        long took = System.nanoTime() - start;
        Contestant.require(events == 0, "the socket is empty");
        return took;
    }
}
