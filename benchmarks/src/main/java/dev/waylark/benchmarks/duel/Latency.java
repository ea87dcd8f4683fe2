package dev.waylark.benchmarks.duel;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlPointer;
import java.util.Arrays;

/** Motion at 8000 Hz from another process. A batch gives the 99th percentile of the time from write to handler. */
final class Latency extends Scene implements WlPointer.Listener {
    private final int[] latencies = new int[2000];
    private int heard;

    Latency(String socket) {
        super(Display.connect(socket));
        pointer.setListener(this);
    }

    @Override
    public void motion(int time, double x, double y) {
        latencies[heard++] = (int) System.nanoTime() - time;
    }

    @Override
    public long batch() {
        heard = 0;
        // To the mock, this asks for that many events.
        pointer.setCursor(latencies.length, null, 0, 0);
        while (heard < latencies.length) {
            display.dispatch();
        }
        Arrays.sort(latencies);
        return latencies[latencies.length * 99 / 100];
    }
}
