package dev.waylark.benchmarks.duel;

import dev.waylark.Display;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Plain requests from four threads at once, until a compositor in another process has handled them all. */
final class SharedRequests extends Scene {
    private static final int THREADS = 4;
    private static final int REQUESTS_EACH = 10_000;
    static final int BATCH = THREADS * REQUESTS_EACH;

    private final ExecutorService senders =
            Executors.newFixedThreadPool(THREADS, Thread.ofPlatform().daemon().factory());

    SharedRequests(String socket) {
        super(Display.connect(socket));
    }

    @Override
    public long batch() {
        long before = display.statistics().requests();
        long start = System.nanoTime();
        CompletableFuture<?>[] bursts = new CompletableFuture<?>[THREADS];
        Arrays.setAll(bursts, _ -> CompletableFuture.runAsync(this::burst, senders));
        CompletableFuture.allOf(bursts).join();
        display.roundtrip();
        long took = System.nanoTime() - start;
        Contestant.require(display.statistics().requests() == before + BATCH + 1, "every request was sent");
        return took;
    }

    private void burst() {
        for (int i = 0; i < REQUESTS_EACH; i++) {
            surface.damageBuffer(i, 2, 3, 4);
        }
    }
}
