package dev.waylark.toolkit.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.waylark.MissingGlobalException;
import dev.waylark.internal.clock.SystemClocks;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTimingTest {
    private static final long SECOND = 1_000_000_000;
    private static final int PERIOD = 10_000_000;

    @RegisterExtension
    final Bench bench = new Bench();

    private final List<String> heard = new ArrayList<>();
    private final List<Long> latencies = new ArrayList<>();
    private final FrameTimingListener recorder = new FrameTimingListener() {
        @Override
        public void presented(PresentedFrame frame) {
            heard.add(frame.toString());
            latencies.add(frame.hasInputLatency() ? frame.inputLatencyNanos() : -1);
        }

        @Override
        public void discarded(SubmittedFrame frame) {
            heard.add("discarded " + frame.number());
        }
    };

    private void advertise(int version, int clock) {
        bench.server.advertise("wp_presentation", version, bound -> bound.send("clock_id", clock));
        bench.settle();
    }

    private FrameTiming open(int clock) {
        advertise(1, clock);
        FrameTiming timing = FrameTiming.open(bench.bareSurface());
        timing.addListener(recorder);
        return timing;
    }

    private Resource submit(FrameTiming timing) {
        timing.beforeCommit();
        return bench.last("wp_presentation.feedback").created();
    }

    private void present(Resource feedback, long nanos) {
        long seconds = nanos / SECOND;
        feedback.send("presented", (int) (seconds >>> 32), (int) seconds, (int) (nanos % SECOND), PERIOD, 0, 0, 1);
        bench.settle();
    }

    @Test
    void anAbsentProtocolIsAnOrdinaryStateAndAnUnreadableClockIsReported() {
        Window window = bench.window();
        assertThat(FrameTiming.tryOpen(window)).isEmpty();
        assertThatThrownBy(() -> FrameTiming.open(window)).isInstanceOf(MissingGlobalException.class);

        advertise(1, 4242);
        assertThatThrownBy(() -> FrameTiming.open(window)).hasMessageContaining("clock 4242");
        assertThat(bench.take("wp_presentation")).containsExactly("destroy");
    }

    @Test
    void aWindowsFramesAreFollowedWithTheirHalvesJoined() {
        ScriptedGlobal monitor = bench.desktop.addOutput("DP-1", 800, 600, 1);
        advertise(2, SystemClocks.MONOTONIC);
        bench.display.bind(WlOutput.INTERFACE, 4);
        Window window = bench.window();
        FrameTiming timing = FrameTiming.open(window);
        timing.addListener(recorder);
        assertThatIllegalStateException().isThrownBy(timing::beforeCommit);
        bench.take();

        Bench.present(window, 0);
        Resource feedback = bench.last("wp_presentation.feedback").created();
        assertThat(bench.take("wp_presentation", "wl_surface.commit")).containsExactly("feedback", "commit");
        monitor.resources().reversed().forEach(output -> feedback.send("sync_output", output));
        feedback.send("presented", 1, 0x8000_0000, 999_999_999, 0x8000_0000, 2, 0xffff_ffff, 0x13);
        Bench.present(window, 0);
        bench.last("wp_presentation.feedback").created().send("discarded");
        bench.settle();

        assertThat(heard)
                .containsExactly(
                        "PresentedFrame[1 at 6442450944999999999 ns, refresh 2147483648 ns,"
                                + " sequence 12884901887, flags VSYNC|HW_CLOCK|0x10, DP-1]",
                        "discarded 2");
        assertThat(timing).hasToString("FrameTiming[presented 1, discarded 1, missed 0, refresh 2147483648 ns]");
    }

    @Test
    void aGapIsMissedUnlessTheProgramRested() {
        FrameTiming timing = open(SystemClocks.MONOTONIC);
        present(submit(timing), SECOND);
        present(submit(timing), SECOND + 3 * PERIOD);
        assertThat(timing.missedCount()).isEqualTo(2);
        assertThat(timing.nextRefreshNanos(SECOND + 5 * PERIOD + 1)).isEqualTo(SECOND + 6 * PERIOD);

        timing.markIdle();
        submit(timing).send("discarded");
        present(submit(timing), 2 * SECOND);
        assertThat(timing.missedCount()).isEqualTo(2);
        present(submit(timing), 2 * SECOND + 2 * PERIOD);
        assertThat(timing.missedCount()).isEqualTo(3);
    }

    /** The input is on one clock, perhaps with its milliseconds wrapped, and the frames are on another. */
    @ParameterizedTest
    @CsvSource({"1,0,false", "0,4,false", "0,1,true", "1,1,true"})
    void latencyRunsFromTheOldestInputThatAFrameIsFirstToShow(int inputClock, int frameClock, boolean wrapped) {
        FrameTiming timing = open(frameClock);
        long before = timing.nowNanos();
        long input = new SystemClocks().nanos(inputClock) - 2 * SECOND;
        assertThat(timing.markInput(wrapped ? Integer.toUnsignedLong((int) (input / 1_000_000)) * 1_000_000 : input))
                .isTrue();
        long after = timing.nowNanos();
        Resource replaced = submit(timing);
        assertThat(timing.markInput(System.nanoTime())).isTrue();
        Resource shown = submit(timing);
        replaced.send("discarded");
        present(shown, after);
        assertThat(timing.markInput(System.nanoTime() + 3600 * SECOND))
                .as("on no known clock")
                .isFalse();
        present(submit(timing), after + PERIOD);

        long doubt = after - before + 2_000_000;
        assertThat(latencies.getFirst()).isCloseTo(2 * SECOND, within(doubt));
        assertThat(latencies.getLast()).isEqualTo(-1);
    }

    @Test
    void theClockIsTheCompositorsAndSamplingAllocatesNothing() {
        FrameTiming timing = open(SystemClocks.REALTIME);
        long before = System.currentTimeMillis();
        assertThat(timing.nowNanos() / 1_000_000).isBetween(before, System.currentTimeMillis());

        Runnable sampling = () -> {
            for (int i = 0; i < 5000; i++) {
                timing.markInput(timing.nextRefreshNanos());
            }
        };
        Eventually.until("a round with no allocation", () -> Meters.allocatedBytes(sampling) == 0);
    }

    @Test
    void aCompositorThatNeverAnswersIsNotAskedForEver() {
        FrameTiming timing = open(SystemClocks.MONOTONIC);
        for (int i = 0; i < 300; i++) {
            timing.beforeCommit();
        }
        assertThat(bench.take("wp_presentation.feedback")).hasSize(256);

        present(bench.server.objects("wp_presentation_feedback").getFirst(), SECOND);
        present(submit(timing), 2 * SECOND);
        assertThat(heard.getLast()).startsWith("PresentedFrame[301 ").doesNotContain("missed");
    }

    @Test
    void framesUnderWayEndWithTheSurfaceOrWithAListenersClose() {
        advertise(1, SystemClocks.MONOTONIC);
        Window window = bench.window();
        FrameTiming closedByListener = FrameTiming.open(window);
        closedByListener.addListener(new FrameTimingListener() {
            @Override
            public void discarded(SubmittedFrame frame) {
                closedByListener.close();
            }
        });
        closedByListener.addListener(recorder);
        Bench.present(window, 0);
        Bench.present(window, 0);
        bench.settle();
        bench.server.objects("wp_presentation_feedback").forEach(feedback -> feedback.send("discarded"));
        bench.settle();
        assertThat(closedByListener.discardedCount()).isEqualTo(1);

        FrameTiming timing = FrameTiming.open(window);
        timing.addListener(recorder);
        Bench.present(window, 0);
        Resource feedback = bench.last("wp_presentation.feedback").created();
        window.close();
        feedback.send("discarded");
        assertThat(bench.take("wp_presentation.feedback")).hasSize(3);
        assertThat(timing.isClosed()).isTrue();
        assertThat(heard).isEmpty();
    }
}
