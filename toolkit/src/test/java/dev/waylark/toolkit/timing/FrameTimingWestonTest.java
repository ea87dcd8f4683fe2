package dev.waylark.toolkit.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.rigs.Feature;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@Feature("Timing: input latency")
class FrameTimingWestonTest {
    private static final int KEY_A = 30;

    /** Weston's input, on X11, is timed by the wall clock, and its frames by the raw monotonic one. */
    @Test
    void framesAndInputAreTimedOnWestonsClock() {
        try (Weston compositor = Weston.startOnXvfb();
                Display display = Display.connect(compositor.socket())) {
            Toolkit toolkit = Toolkit.on(display);
            Output output = toolkit.outputs().getFirst();
            assertThat(OutputTiming.open(toolkit, output).refreshNanos()).isEqualTo(16_666_667);
            Window window =
                    Window.builder(toolkit).size(200, 200).decorated(false).open();
            FrameTiming timing = FrameTiming.open(window);
            List<Long> latencies = new ArrayList<>();
            long start = timing.nowNanos();
            timing.addListener(new FrameTimingListener() {
                @Override
                public void presented(PresentedFrame frame) {
                    assertThat(frame.submittedNanos()).isGreaterThan(start);
                    assertThat(frame.timeNanos()).isBetween(frame.submittedNanos(), timing.nowNanos());
                    assertThat(frame.output()).contains(output);
                    if (frame.hasInputLatency()) {
                        latencies.add(frame.inputLatencyNanos());
                    }
                }
            });
            toolkit.input().addListener(new InputListener() {
                @Override
                public void keyPressed(KeyEvent event) {
                    assertThat(timing.markInput(event)).isTrue();
                }
            });

            Bench.until(toolkit, "five frames", () -> {
                Bench.present(window, 0);
                window.awaitFrame();
                return timing.presentedCount() >= 5;
            });
            assertThat(timing.clockId()).isEqualTo(4);
            assertThat(timing.refreshNanos()).isEqualTo(16_666_666);
            assertThat(timing.nextRefreshNanos(start) - start).isBetween(1L, timing.refreshNanos());

            Bench.until(toolkit, "a frame replaced unseen", () -> {
                Bench.present(window, 1);
                Bench.present(window, 2);
                return timing.discardedCount() > 0;
            });

            Bench.until(toolkit, "the focus", window::isActivated);
            long pressed = timing.nowNanos();
            compositor.input().tap(KEY_A);
            Bench.until(toolkit, "a frame that shows the key", () -> {
                Bench.present(window, 3);
                window.awaitFrame();
                return !latencies.isEmpty();
            });
            assertThat(latencies.getFirst()).isBetween(1L, timing.nowNanos() - pressed + 2_000_000);
        }
    }
}
