package dev.waylark.benchmarks.duel;

/** A batch of requests with plain arguments, and the flush. */
final class Requests extends MockScene {
    static final int BATCH = 160;

    @Override
    public long batch() {
        long start = System.nanoTime();
        for (int i = 0; i < BATCH; i++) {
            surface.damageBuffer(i, 2, 3, 4);
        }
        display.flush();
        long took = System.nanoTime() - start;
        Contestant.require(mock.serve() == BATCH, "every request arrived");
        return took;
    }
}
