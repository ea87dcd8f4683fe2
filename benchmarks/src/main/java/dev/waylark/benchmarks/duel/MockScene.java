package dev.waylark.benchmarks.duel;

import java.util.concurrent.CompletableFuture;

/** A scene whose compositor runs on the same thread, outside the time that is measured. */
abstract class MockScene extends Scene {
    final Mock mock;

    MockScene() {
        this(new Mock());
    }

    private MockScene(Mock mock) {
        super(mock.connect());
        this.mock = mock;
        settle();
    }

    final void settle() {
        display.flush();
        mock.serve();
    }

    @Override
    public final void close() {
        CompletableFuture<Integer> farewell = mock.serveSync();
        super.close();
        farewell.join();
    }
}
