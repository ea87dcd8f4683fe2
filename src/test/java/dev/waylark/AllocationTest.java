package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.testing.internal.process.Eventually;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    private static final int BATCH = 200;

    @ParameterizedTest
    @ValueSource(strings = {"-XX:+DoEscapeAnalysis", "-XX:-DoEscapeAnalysis", "-XX:TieredStopAtLevel=1"})
    void theHotPathsAllocateNothing(String option) {
        try (ScriptedCompositor compositor = Rig.startCompositor()) {
            compositor.recordRequests(false);
            compositor.on("wl_pointer.set_cursor", request -> {
                for (int i = 0; i < BATCH / 4; i++) {
                    request.target().send("enter", i, request.getObject("surface"), 1.5, 2.5);
                    request.target().send("motion", i, 1.5, 2.5);
                    request.target().send("button", i, i, 272, 1);
                    request.target().send("frame");
                }
            });
            Forked.against(compositor, AllocationTest.class, "measure", "-XX:TieredStopAtLevel=4", option);
        }
    }

    static void measure() {
        try (Display display = Display.connect()) {
            WlSurface surface = display.bind(WlCompositor.INTERFACE, 6).createSurface();
            WlPointer pointer = display.bind(WlSeat.INTERFACE, 7).getPointer();
            int[] frames = new int[1];
            pointer.setListener(new WlPointer.Listener() {
                @Override
                public void frame() {
                    frames[0]++;
                }
            });
            Duration brief = Duration.ofNanos(1000);

            requireNone("events", () -> {
                frames[0] = 0;
                pointer.setCursor(0, surface, 0, 0);
                while (frames[0] < BATCH / 4) {
                    display.dispatch();
                }
            });
            requireNone(
                    "requests",
                    () -> {
                        for (int i = 0; i < BATCH; i++) {
                            surface.attach(null, 0, 0);
                            surface.damageBuffer(0, 0, i, i);
                            surface.setBufferTransform(WlOutput.Transform.NORMAL);
                            surface.commit();
                        }
                        display.flush();
                    },
                    () -> {
                        // With events waiting, the requests read them too.
                        display.roundtrip();
                        pointer.setCursor(0, surface, 0, 0);
                        display.flush();
                        int socket = Rig.socketOf(display);
                        Eventually.until("the events", () -> Descriptors.unreadBytes(socket) > 0);
                    });
            display.roundtrip();
            requireNone("idle poll()", () -> {
                for (int i = 0; i < BATCH; i++) {
                    display.poll();
                }
            });
            requireNone("idle dispatch(Duration)", () -> display.dispatch(brief));
            assertThat(Meters.allocatedBytes(display::roundtrip))
                    .as("a call that does allocate")
                    .isPositive();
        }
    }

    private static void requireNone(String what, Runnable action) {
        requireNone(what, action, () -> {});
    }

    /** Linking and compiling allocate now and then at first, so this asks for a long run of rounds without a byte. */
    private static void requireNone(String what, Runnable action, Runnable between) {
        long bytes = 0;
        int clean = 0;
        for (int round = 0; round < 2000 && clean < 150; round++) {
            long now = Meters.allocatedBytes(action);
            bytes = now == 0 ? bytes : now;
            clean = now == 0 ? clean + 1 : 0;
            between.run();
        }
        assertThat(clean)
                .as("rounds of %s without allocation; the last other took %d bytes", what, bytes)
                .isEqualTo(150);
    }
}
