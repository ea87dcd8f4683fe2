package dev.waylark.toolkit.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Feature("Timing: Chromium's vsync feedback")
class OutputTimingTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private final List<Long> heard = new ArrayList<>();

    private OutputTiming open() {
        bench.settle();
        OutputTiming timing =
                OutputTiming.open(bench.toolkit, bench.toolkit.outputs().getFirst());
        timing.addListener(new OutputTimingListener() {
            @Override
            public void timingChanged(OutputTiming changed) {
                heard.add(changed.refreshNanos());
            }
        });
        return timing;
    }

    private void switchMode(ScriptedGlobal monitor, int millihertz) {
        monitor.resources().getFirst().send("mode", 1, 800, 600, millihertz);
        monitor.resources().getFirst().send("done");
        bench.settle();
    }

    @Test
    void theModeGivesThePeriodAlone() {
        ScriptedGlobal monitor = bench.desktop.addOutput("DP-1", 800, 600, 1);
        OutputTiming timing = open();
        assertThat(timing).hasToString("OutputTiming[DP-1, refresh 16666667 ns, from the mode]");
        assertThat(timing.nextRefreshNanos(5)).isEqualTo(16_666_672);

        switchMode(monitor, 144_000);
        switchMode(monitor, 0);
        assertThat(heard).containsExactly(6_944_444L, 0L);
        assertThat(timing.nextRefreshNanos(5)).isEqualTo(5);
    }

    @Test
    void vsyncFeedbackGivesThePhaseInMicrosecondsLowHalfFirstUntilTheMonitorGoes() {
        ScriptedGlobal monitor = bench.desktop.addOutput("DP-1", 800, 600, 1);
        bench.server.advertise("zcr_vsync_feedback_v1");
        bench.server.on(
                "zcr_vsync_feedback_v1.get_vsync_timing",
                request -> request.created().send("update", 0x8000_0000, 1, 8000, 0));
        OutputTiming timing = open();
        long timebase = 0x1_8000_0000L * 1000;
        assertThat(timing.hasPhase()).isTrue();
        assertThat(timing.nextRefreshNanos(timebase + 9_000_000)).isEqualTo(timebase + 16_000_000);

        Resource subscription = bench.server.objects("zcr_vsync_timing_v1").getFirst();
        switchMode(monitor, 50_000);
        subscription.send("update", 0, 0, 0, 0);
        bench.settle();
        assertThat(heard).as("with no interval, the mode is all there is").containsExactly(20_000_000L);
        assertThat(timing.hasPhase()).isFalse();

        monitor.remove();
        bench.settle();
        assertThat(List.of(timing.isClosed(), subscription.isDestroyed())).containsOnly(true);
        assertThatIllegalStateException().isThrownBy(() -> OutputTiming.open(bench.toolkit, timing.output()));
    }
}
