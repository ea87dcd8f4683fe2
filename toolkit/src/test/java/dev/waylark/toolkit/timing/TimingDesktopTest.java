package dev.waylark.toolkit.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.contenttype.v1.WpContentTypeV1;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Only the order of times is asserted, which no load on the machine can change. */
@OnCompositors
@Needs("wp_presentation")
class TimingDesktopTest implements FrameTimingListener {
    private static final int BURST = 12;

    private final List<PresentedFrame> shown = new ArrayList<>();
    private Toolkit toolkit;
    private Window window;
    private FrameTiming timing;

    @BeforeEach
    void open(RealCompositor compositor) {
        toolkit = Toolkit.on(Display.connect(compositor.socket()));
        window = toolkit.createWindow("Timing", 200, 200);
        timing = FrameTiming.open(window);
        timing.addListener(this);
    }

    @AfterEach
    void disconnect() {
        toolkit.display().close();
    }

    @Override
    public void presented(PresentedFrame frame) {
        shown.add(frame);
    }

    private void animateUntil(String what, BooleanSupplier condition) {
        Bench.until(toolkit, what, () -> {
            Bench.present(window, (int) timing.submittedCount());
            window.awaitFrame();
            return condition.getAsBoolean();
        });
    }

    private void awaitEveryAnswer() {
        Bench.until(
                toolkit,
                "an answer for every frame",
                () -> timing.presentedCount() + timing.discardedCount() == timing.submittedCount());
    }

    /** Gets past the window's opening, in which frames may be dropped. */
    private void settle() {
        animateUntil("a window at rest", () -> window.isActivated() && shown.size() >= 5);
        awaitEveryAnswer();
        shown.clear();
    }

    @Test
    @Feature("Timing: presentation feedback")
    @NotOn(value = "sway 1.7", because = "headless, it reports no frame as presented")
    void framesArePresentedInOrderOnTheCompositorsClock(RealCompositor compositor) {
        long start = timing.nowNanos();

        animateUntil("ten frames", () -> shown.size() >= 10);

        assertThat(shown).extracting(PresentedFrame::number).isSorted().doesNotHaveDuplicates();
        assertThat(shown).extracting(PresentedFrame::timeNanos).isSorted();
        // A software timestamp may be that of the refresh to come.
        long end = timing.nowNanos() + timing.refreshNanos();
        assertThat(shown.getLast().timeNanos()).isBetween(start, end);
        // KWin does not say which monitor showed a frame.
        assertThat(shown.getLast().output().stream())
                .isEqualTo(compositor.desktop() == Desktop.KWIN ? List.of() : toolkit.outputs());
        assertThat(timing.nextRefreshNanos(end) - end).isBetween(0L, timing.refreshNanos());
    }

    @Test
    @Feature("Timing: FIFO")
    @Needs(value = "wp_fifo_manager_v1", unstable = true)
    void withFifoNoFrameOfABurstIsReplaced() {
        FramePacing pacing = FramePacing.open(window);
        settle();

        pacing.setFifo(true);
        // KWin lets a frame go if it is itself late, so a loaded machine may need several attempts.
        Eventually.passes(() -> {
            shown.clear();
            for (int i = 0; i < BURST; i++) {
                Bench.present(window, i);
            }
            awaitEveryAnswer();
            assertThat(shown)
                    .extracting(PresentedFrame::timeNanos)
                    .hasSize(BURST)
                    .doesNotHaveDuplicates();
        });

        pacing.setFifo(false);
        long discarded = timing.discardedCount();
        Bench.until(toolkit, "a frame replaced unseen", () -> {
            Bench.present(window, 1);
            Bench.present(window, 2);
            return timing.discardedCount() > discarded;
        });
    }

    @Test
    @Feature("Timing: target times")
    @Needs(value = "wp_commit_timing_manager_v1", unstable = true)
    void aTimedFrameIsNotShownEarly() {
        FramePacing pacing = FramePacing.open(window);
        settle();
        long target = timing.nowNanos() + Duration.ofMillis(400).toNanos();

        pacing.setTargetNanos(target);
        Bench.present(window, 1);
        awaitEveryAnswer();

        assertThat(shown).hasSize(1);
        assertThat(shown.getFirst().timeNanos()).isGreaterThan(target - timing.refreshNanos());
    }

    @Test
    @Feature("Timing: tearing and content hints")
    @Needs(value = "wp_tearing_control_manager_v1", unstable = true)
    void hintsCanBeGivenWithdrawnAndGivenAgain() {
        for (int round = 0; round < 2; round++) {
            try (FramePacing pacing = FramePacing.open(window)) {
                for (boolean on : List.of(true, false, true)) {
                    pacing.setTearingAllowed(on);
                    if (pacing.supportsContentType()) {
                        pacing.setContentType(on ? WpContentTypeV1.Type.GAME : WpContentTypeV1.Type.NONE);
                    }
                    long before = timing.submittedCount();
                    animateUntil(
                            "a frame under the new hints",
                            () -> !shown.isEmpty() && shown.getLast().number() > before);
                }
            }
        }
    }
}
