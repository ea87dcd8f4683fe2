package dev.waylark.benchmarks.duel;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Tasks posted by four threads at once, until the dispatching thread has run them all. */
final class Executes extends MockScene implements Runnable {
    private static final int THREADS = 4;
    private static final int TASKS_EACH = 10_000;
    static final int BATCH = THREADS * TASKS_EACH;

    private final ExecutorService posters =
            Executors.newFixedThreadPool(THREADS, Thread.ofPlatform().daemon().factory());
    private int ran;

    @Override
    public void run() {
        ran++;
    }

    @Override
    public long batch() {
        ran = 0;
        long start = System.nanoTime();
        for (int i = 0; i < THREADS; i++) {
            posters.execute(() -> {
                for (int task = 0; task < TASKS_EACH; task++) {
                    display.execute(this);
                }
            });
        }
        while (ran < BATCH) {
            display.dispatch();
        }
        long took = System.nanoTime() - start;
        Contestant.require(ran == BATCH, "every task ran once");
        return took;
    }
}
