package dev.waylark.benchmarks.duel;

import dev.waylark.protocol.wayland.WlCallback;

/** The client's share of whole frames: attach, damage, frame callback, commit, flush, and then done. */
final class Frames extends MockScene implements WlCallback.Listener {
    static final int BATCH = 20;

    private int heard;

    Frames() {
        mock.watchSurface(surface);
    }

    @Override
    public void done(int time) {
        heard++;
    }

    @Override
    public long batch() {
        long took = 0;
        heard = 0;
        for (int i = 0; i < BATCH; i++) {
            long start = System.nanoTime();
            surface.attach(buffer, 0, 0);
            surface.damageBuffer(0, 0, 16, 16);
            surface.frame().setListener(this);
            surface.commit();
            display.flush();
            took += System.nanoTime() - start;
            Contestant.require(mock.serve() == 4, "every request arrived");
            start = System.nanoTime();
            while (heard <= i) {
                display.dispatch();
            }
            took += System.nanoTime() - start;
        }
        return took;
    }
}
