package dev.waylark.toolkit.internal.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.ConnectionException;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Meters;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.EglWindow;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing leaks and nothing crashes. On Weston the windows have our frames. */
class SurfaceLifetimeTest {
    private static long sharedMappings() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains("memfd:"))
                .count();
    }

    private static void openAndClose(Toolkit toolkit, int count) {
        for (int i = 0; i < count; i++) {
            try (Window window = toolkit.createWindow("window " + i, 120, 60)) {
                Desk.paint(window, i);
            }
        }

        toolkit.roundtrip();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void aThousandWindowsLeaveNothingBehind(String kind) throws IOException {
        try (RealCompositor compositor = Desk.floating(kind, 1);
                Desk desk = new Desk(compositor)) {
            openAndClose(desk.toolkit, 30);
            long objects = desk.display.statistics().liveObjects();
            int fds = Meters.openFds();
            long mappings = sharedMappings();
            long heap = Meters.liveHeapBytes();

            openAndClose(desk.toolkit, 1000);

            desk.until("no more objects", () -> desk.display.statistics().liveObjects() <= objects);
            // A buffer stays mapped until the compositor has released it.
            for (int i = 0; i < 100 && sharedMappings() > mappings; i++) {
                desk.toolkit.dispatch(Duration.ofMillis(20));
            }
            long growth = Meters.liveHeapBytes() - heap;
            assertThat(Meters.openFds()).isLessThanOrEqualTo(fds);
            assertThat(sharedMappings()).isLessThanOrEqualTo(mappings);
            assertThat(growth).isLessThan(100_000);
        }
    }

    @Test
    @Tag("libwayland")
    @Feature("Windows: closing in any order")
    void anyOrderOfClosingIsSafe() {
        Random random = new Random(7);
        try (RealCompositor weston = Desk.floating("weston", 1)) {
            for (int round = 0; round < 40; round++) {
                Desk desk = new Desk(weston);
                Window gpu = desk.toolkit.createWindow("gpu", 100, 100);
                Window cpu = desk.toolkit.createWindow("cpu", 100, 100);
                Popup popup = Popup.builder(cpu).open();
                EglWindow egl = gpu.egl();
                Framebuffer frame = cpu.acquire();
                MemorySegment pixels = frame.pixels();
                List<Runnable> steps = new ArrayList<>(List.of(
                        gpu::close,
                        cpu::close,
                        popup::close,
                        egl::close,
                        gpu.wlSurface()::close,
                        cpu.wlSurface()::close,
                        popup.wlSurface()::close,
                        gpu.xdgToplevel().orElseThrow()::close,
                        frame.shmBuffer()::close,
                        desk.toolkit::close,
                        desk.display::close));
                Collections.shuffle(steps, random);

                for (Runnable step : steps) {
                    step.run();
                    if (!desk.display.isClosed()) {
                        desk.display.roundtrip();
                    }
                }

                assertThatIllegalStateException().isThrownBy(() -> pixels.fill((byte) 1));
                assertThatIllegalStateException().isThrownBy(egl::address);
                assertThatIllegalStateException().isThrownBy(() -> gpu.setTitle("late"));
                assertThat(gpu.isCloseRequested()).isTrue();
            }
        }
    }

    @Test
    void listenersMayThrowOrCloseWhatIsBeingConfigured() {
        try (RealCompositor weston = Desk.floating("weston", 1)) {
            for (int victim = 0; victim < 4; victim++) {
                try (Desk desk = new Desk(weston)) {
                    Window window = desk.toolkit.createWindow("doomed", 100, 100);
                    Runnable action = List.<Runnable>of(
                                    window::close, window::hide, desk.toolkit::close, desk.display::close)
                            .get(victim);
                    window.addListener(new SurfaceListener() {
                        @Override
                        public void resized(AppSurface surface) {
                            action.run();
                            throw new StackOverflowError("from a listener");
                        }
                    });
                    window.setMaximized(true);

                    assertThatThrownBy(() -> desk.until("the listener", () -> false))
                            .hasMessage("from a listener");
                    assertThat(window.isShown()).isFalse();
                }
            }
        }
    }

    @Test
    void closingAfterTheCompositorDiedIsQuiet() {
        try (RealCompositor weston = Desk.floating("weston", 1);
                Desk desk = new Desk(weston)) {
            Window window = desk.toolkit.createWindow("orphan", 100, 100);
            List<Boolean> openWhileClosing = new ArrayList<>();
            window.addListener(new SurfaceListener() {
                @Override
                public void closing(AppSurface surface) {
                    openWhileClosing.add(!surface.wlSurface().isClosed());
                }
            });
            Desk.paint(window, 0);
            weston.kill();

            assertThatThrownBy(() -> desk.until("the failure", () -> false)).isInstanceOf(ConnectionException.class);
            desk.toolkit.close();
            assertThat(openWhileClosing).containsExactly(true);
        }
    }
}
