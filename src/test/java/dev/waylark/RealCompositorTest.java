package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealCompositorTest {
    static Stream<Named<Supplier<RealCompositor>>> compositors() {
        return Stream.of(Named.of("Weston", Weston::start), Named.of("sway", Sway::start));
    }

    @ParameterizedTest
    @MethodSource("compositors")
    void fromConnectingToBeingKilled(Supplier<RealCompositor> starter) {
        try (RealCompositor compositor = starter.get()) {
            survivesABurst(compositor);
            reportsAProtocolError(compositor);
            endsEveryWaitWhenKilled(compositor);
        }
    }

    private static void survivesABurst(RealCompositor compositor) {
        try (Display display = Display.connect(compositor.socket())) {
            WlCompositor surfaces = display.bind(WlCompositor.INTERFACE, 4);
            var done = new AtomicInteger();
            // The compositor answers each of these, and drops a client that lets the answers pile up.
            for (int i = 0; i < 2000; i++) {
                display.wlDisplay().sync().onEvent(_ -> done.incrementAndGet());
            }
            for (int i = 0; i < 100_000; i++) {
                surfaces.createRegion().close();
            }
            display.roundtrip();

            assertThat(done).hasValue(2000);
        }
    }

    private static void reportsAProtocolError(RealCompositor compositor) {
        try (Display display = Display.connect(compositor.socket())) {
            WlSurface surface = display.bind(WlCompositor.INTERFACE, 4).createSurface();
            surface.setBufferScale(0);

            ProtocolException error = catchThrowableOfType(ProtocolException.class, display::roundtrip);
            assertThat(error.errorName()).isEqualTo("invalid_scale");
            assertThat(error.objectId()).isEqualTo(surface.id());
            assertThat(error.description()).containsIgnoringCase("scale");
        }
    }

    private static void endsEveryWaitWhenKilled(RealCompositor compositor) {
        try (Display display = Display.connect(compositor.socket())) {
            List<Worker> workers = List.of(
                    Worker.start(display.createQueue("platform")::dispatch).asleep(),
                    Worker.start(true, display.createQueue("virtual")::dispatch).asleep());
            compositor.kill();

            for (Worker worker : workers) {
                assertThat(worker.failure())
                        .isInstanceOf(ConnectionException.class)
                        .hasMessageContaining("crashed");
            }
        }
    }
}
