package dev.waylark.toolkit.internal.surface;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.lang.foreign.MemorySegment;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The swapchain and the waits, against a compositor that holds buffers and frames when told to. */
class FrameLoopTest {
    private static final Duration LONG = Duration.ofMinutes(10);

    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final ScriptedCompositor compositor = desktop.compositor();
    private final Desk desk = new Desk(desktop);
    private final Toolkit toolkit = desk.toolkit;
    private final Window window =
            Window.builder(toolkit).size(4, 3).decorated(false).open();

    @AfterEach
    void stop() {
        try (desktop) {
            desk.close();
        }
    }

    @Test
    void aBufferThatTheCompositorHoldsIsNeverWritten() {
        desktop.holdBuffers(true);
        List<Framebuffer> seen = new ArrayList<>();
        for (int i = 1; i <= 8; i++) {
            // The first six find the swapchain full, and the rest resize it.
            window.setSize(i <= 6 ? 4 : i, 3);
            Framebuffer frame = window.acquire();
            assertThat(frame).isNotIn(seen);
            assertThat(frame.age()).isZero();
            assertThat(frame.pixels().toArray(JAVA_INT)).containsOnly(0);
            seen.add(frame);
            frame.fill(i);
            frame.present();
            toolkit.roundtrip();
        }

        desktop.holdBuffers(false);
        toolkit.roundtrip();
        window.acquire();
        toolkit.roundtrip();
        assertThat(compositor.objects("wl_buffer")).hasSize(2);
    }

    @Test
    void ageAndDamageDescribeEachFrame() {
        List<Integer> ages = new ArrayList<>();
        toolkit.roundtrip();
        compositor.clearRequests();
        for (int i = 0; i < 4; i++) {
            Framebuffer frame = window.acquire();
            assertThat(window.acquire()).isSameAs(frame);
            ages.add(frame.age());
            if (i < 3) {
                frame.damage(i, -7, 100, 9);
            }
            frame.present();
            assertThatIllegalStateException().isThrownBy(frame::present);
            toolkit.roundtrip();
        }

        assertThat(ages).containsExactly(0, 0, 2, 2);
        assertThat(compositor.requests("wl_surface.damage_buffer"))
                .extracting(Request::arguments)
                .containsExactly(List.of(0, 0, 4, 3), List.of(1, 0, 3, 2), List.of(2, 0, 2, 2), List.of(0, 0, 4, 3));
    }

    @Test
    void fillsAndCopiesAreClipped() {
        int[] image = {1, 2, 3, 4, 5, 6};
        Framebuffer frame = window.acquire();
        frame.copy(MemorySegment.ofArray(new int[] {9, 9, 9, 9, 7, 7, 7, 7, 8, 8, 8, 8}), 4, 0, -1);
        frame.fill(3, 1, Integer.MAX_VALUE, Integer.MAX_VALUE, 9);
        frame.fill(Integer.MIN_VALUE, 0, 5, -1, 9);
        frame.copy(image, 3, -1, -1);
        frame.copy(MemorySegment.ofArray(image), 3, -2, 2);
        frame.copy(image, 3, Integer.MAX_VALUE, Integer.MIN_VALUE);

        assertThat(frame.pixels().toArray(JAVA_INT)).containsExactly(5, 6, 7, 7, 8, 8, 8, 9, 3, 0, 0, 9);
        assertThatIllegalArgumentException().isThrownBy(() -> frame.copy(image, 4, 0, 0));
    }

    @Test
    void aCoveredWindowTimesOutAndStillServesTheCompositor() {
        desktop.holdFrames(true);
        for (int i = 0; i < 3; i++) {
            Desk.paint(window, i);
            compositor.awaitObject("xdg_wm_base").send("ping", i);
            assertThat(window.awaitFrame(Duration.ofMillis(20))).isFalse();
            compositor.await("xdg_wm_base.pong");
        }
        assertThat(compositor.requests("wl_surface.frame")).hasSize(1);

        desktop.awaitWindow().role().send("close");
        assertThat(window.awaitFrame(LONG)).isFalse();
        assertThat(window.isCloseRequested()).isTrue();

        desktop.holdFrames(false);
        assertThat(window.awaitFrame(LONG)).isTrue();
        assertThat(toolkit.dispatch(LONG)).as("what the waits delivered").isGreaterThanOrEqualTo(5);
    }

    @Test
    void listenersHearOfEachFrameBeforeItsCommit() {
        List<String> heard = new ArrayList<>();
        SurfaceListener listener = new SurfaceListener() {
            @Override
            public void beforePresent(AppSurface surface) {
                heard.add("before");
                surface.wlSurface().offset(0, 0);
            }

            @Override
            public void frameDue(AppSurface surface) {
                heard.add("due");
                surface.removeListener(this);
            }
        };
        window.addListener(listener);
        toolkit.roundtrip();
        compositor.clearRequests();

        for (int i = 0; i < 2; i++) {
            Desk.paint(window, i);
            assertThat(window.isFrameDue()).isFalse();
            assertThat(window.awaitFrame(LONG)).isTrue();
        }

        assertThat(heard).containsExactly("before", "due");
        assertThat(compositor.requests())
                .extracting(Request::name)
                .containsSubsequence("wl_surface.offset", "wl_surface.commit", "wl_surface.commit");
    }

    @Test
    void aListenerThatThrowsKeepsNoOtherFromClosing() {
        for (String name : List.of("first", "second")) {
            window.addListener(new SurfaceListener() {
                @Override
                public void closing(AppSurface surface) {
                    throw new IllegalStateException(name);
                }
            });
        }

        assertThatIllegalStateException()
                .isThrownBy(window::close)
                .withMessage("first")
                .satisfies(thrown -> assertThat(thrown.getSuppressed())
                        .extracting(Throwable::getMessage)
                        .containsExactly("second"));
        toolkit.roundtrip();
        assertThat(desktop.surfaces()).isEmpty();
    }

    @Test
    void anotherThreadCanTakeOverTheLoopAndBeWoken() {
        Desk.paint(window, 0);
        CompletableFuture<Void> loop = CompletableFuture.runAsync(() -> {
            while (!window.isCloseRequested()) {
                toolkit.dispatch();
            }
        });
        toolkit.execute(() -> window.setTitle("from a task"));
        compositor.await("xdg_toplevel.set_title", request -> "from a task".equals(request.getString("title")));
        toolkit.execute(window::close);
        loop.join();

        toolkit.roundtrip();
        toolkit.wakeup();
        toolkit.roundtrip();
        assertThat(toolkit.dispatch(LONG)).isZero();
    }

    @Test
    void aSteadyLoopAllocatesOnlyItsFrameCallbacks() {
        compositor.recordRequests(false);
        Duration moment = Duration.ofNanos(1000);
        Runnable frames = () -> {
            for (int i = 0; i < 1000; i++) {
                toolkit.poll();
                Desk.paint(window, i);
                window.awaitFrame(LONG);
            }
        };
        Runnable idle = () -> {
            for (int i = 0; i < 500; i++) {
                toolkit.poll();
                toolkit.dispatch(moment);
            }
        };
        frames.run();
        idle.run();

        // 500 frames a second for a minute must fit into the 8 MB that a 32 MB heap has for new objects.
        assertThat(Meters.allocatedBytes(frames) / 1000).isLessThan(200);
        assertThat(Meters.allocatedBytes(idle) / 500).isZero();
    }
}
