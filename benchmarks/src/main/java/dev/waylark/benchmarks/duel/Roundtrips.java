package dev.waylark.benchmarks.duel;

import dev.waylark.Display;

/** Roundtrips to a server in another process. */
final class Roundtrips extends Scene {
    static final int BATCH = 20;

    Roundtrips(String socket) {
        super(Display.connect(socket));
        display.roundtrip();
    }

    @Override
    public long batch() {
        long before = display.statistics().events();
        long start = System.nanoTime();
        for (int i = 0; i < BATCH; i++) {
            display.roundtrip();
        }
        long took = System.nanoTime() - start;
        Contestant.require(display.statistics().events() == before + BATCH, "every answer arrived");
        return took;
    }
}
