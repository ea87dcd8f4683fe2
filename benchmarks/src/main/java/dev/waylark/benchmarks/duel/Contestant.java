package dev.waylark.benchmarks.duel;

/** One side of a duel. */
public interface Contestant extends AutoCloseable {
    /** Does one batch of the work, checks that all of it happened, and returns the nanoseconds that count. */
    long batch();

    default long run(int batches) {
        long nanos = 0;
        for (int i = 0; i < batches; i++) {
            nanos += batch();
        }
        return nanos;
    }

    @Override
    void close();

    static void require(boolean holds, String what) {
        if (!holds) {
            throw new IllegalStateException("Benchmark check failed: " + what);
        }
    }
}
