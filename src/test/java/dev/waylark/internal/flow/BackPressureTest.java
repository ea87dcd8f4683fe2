package dev.waylark.internal.flow;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.Forked;
import dev.waylark.OtherLibrary;
import dev.waylark.Probe;
import dev.waylark.ProtocolException;
import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.LibC;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackPressureTest extends Rig {
    private final WlSurface surface = surface();
    private final AtomicInteger sent = new AtomicInteger();
    private final AtomicInteger inOrder = new AtomicInteger();

    @BeforeEach
    void countAndPause() {
        display.roundtrip();
        compositor.recordRequests(false);
        compositor.on("wl_surface.damage", damage -> inOrder.compareAndSet(damage.getInt("x"), damage.getInt("x") + 1));
        compositor.pauseReading();
    }

    private void burst(int count) {
        for (int i = 0; i < count; i++) {
            surface.damage(sent.get(), 0, 1, 1);
            sent.incrementAndGet();
        }
    }

    /** Leaves the socket full, and no room for a sync in libwayland's buffer. */
    private void clog() {
        Worker sender = Worker.start(() -> burst(Integer.MAX_VALUE)).asleep();
        sender.thread.interrupt();
        assertThat(sender.failure()).hasCauseInstanceOf(InterruptedException.class);
        long before;
        do {
            before = display.statistics().requests();
            assertThat(display.roundtrip(Duration.ZERO)).isFalse();
        } while (display.statistics().requests() != before);
    }

    @Test
    void aMillionRequestsAtACompositorThatPausesAllArriveInOrder() {
        Worker sender = Worker.start(() -> {
                    burst(1_000_000);
                    display.roundtrip();
                })
                .asleep();
        assertThat(sent.get()).as("held in memory meanwhile").isLessThan(100_000);
        compositor.on("wl_surface.damage", damage -> {
            if (damage.getInt("x") == 500_000) {
                client.pauseReading();
            }
        });
        compositor.resumeReading();
        Eventually.until("the second pause", () -> inOrder.get() > 500_000);
        sender.asleep();
        client.resumeReading();

        sender.join();
        assertThat(inOrder).hasValue(1_000_000);
    }

    @Test
    void aBurstOfFdsLosesNoneAndLeaksNone() {
        var passed = new AtomicInteger();
        compositor.on("test_probe.pass", _ -> passed.incrementAndGet());
        Probe probe = probe();
        try (Fd.Pipe pipe = Fd.pipe()) {
            int before = Meters.openFds();
            clog();
            Worker sender = Worker.start(() -> {
                        for (int i = 0; i < 200; i++) {
                            probe.pass(pipe.readEnd(), pipe.writeEnd());
                        }
                        display.roundtrip();
                    })
                    .asleep();
            compositor.resumeReading();

            sender.join();
            assertThat(passed).hasValue(200);
            assertThat(Meters.openFds()).isLessThanOrEqualTo(before);
        }
    }

    @Test
    void descriptorsWaitRatherThanPassWhatTheKernelLetsAUserHaveInFlight() {
        compositor.resumeReading();
        var passed = new AtomicInteger();
        compositor.on("test_probe.pass", _ -> passed.incrementAndGet());
        compositor.on("wl_surface.commit", commit -> commit.client().pauseReading());
        try (Child sender = Forked.method(BackPressureTest.class, "passManyAsAnOrdinaryUser")
                .environment(compositor.environment())
                .start()) {
            sender.awaitOutput("waiting");
            compositor.awaitClient().resumeReading();
            sender.await().requireSuccess();
        }
        assertThat(passed).hasValue(5000);
    }

    @Test
    void descriptorsThatWereReadLongAgoMakeNoRequestWait() {
        Probe probe = probe();
        display.setSendTimeout(Duration.ofSeconds(5));
        try (Fd.Pipe pipe = Fd.pipe()) {
            for (int i = 0; i < 150; i++) {
                compositor.resumeReading();
                display.roundtrip();
                compositor.pauseReading();
                surface.commit();
                display.flush();
                probe.pass(pipe.readEnd(), pipe.writeEnd());
            }
        }
        compositor.resumeReading();

        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
    }

    static void passManyAsAnOrdinaryUser() {
        SymbolLookup libc = Linker.nativeLinker().defaultLookup();
        try (Display own = Display.connect();
                Fd.Pipe pipe = Fd.pipe();
                Arena arena = Arena.ofConfined()) {
            long limits = arena.allocateFrom(ValueLayout.JAVA_LONG, 1024, 1024).address();
            assertThat(WordCall.call(libc.find("setrlimit").orElseThrow(), LibC.RLIMIT_NOFILE(), limits))
                    .isZero();
            // Root is exempt until it gives up its capabilities. Threads started later have none either.
            long version3 = arena.allocateFrom(JAVA_INT, 0x20080522, 0).address();
            assertThat((int) WordCall.call(
                            libc.find("capset").orElseThrow(),
                            version3,
                            arena.allocate(24).address()))
                    .isZero();
            Probe probe = own.bind(Probe.INTERFACE, 12);
            own.bind(WlCompositor.INTERFACE, 6).createSurface().commit();
            own.flush();
            Worker sender = Worker.start(() -> {
                        for (int i = 0; i < 5000; i++) {
                            probe.pass(pipe.readEnd(), pipe.writeEnd());
                        }
                        own.roundtrip();
                    })
                    .asleep();
            System.out.println("waiting");
            sender.join();
        }
    }

    @ParameterizedTest(name = "virtual: {0}")
    @ValueSource(booleans = {false, true})
    void aWaitingSenderKeepsReadingAndRunsNoHandler(boolean virtual) {
        var motions = new AtomicInteger();
        compositor.resumeReading();
        Resource pointer = pointer(_ -> motions.incrementAndGet());
        compositor.pauseReading();
        Worker sender = Worker.start(virtual, () -> burst(50_000)).asleep();

        move(pointer, new int[50_000]);
        Eventually.until("the events to be read", () -> client.backlog() == 0);
        assertThat(motions).hasValue(0);
        compositor.resumeReading();
        sender.join();
        display.roundtrip();

        assertThat(motions).hasValue(50_000);
        assertThat(inOrder).hasValue(50_000);
    }

    @Test
    void aBurstThatNeverHasToWaitStillReadsTheAnswers() {
        client.limitBacklog(4096);
        compositor.resumeReading();
        long before = compositor.requestCount();
        for (int i = 1; i <= 40_000; i++) {
            // Each is answered by a delete_id, and together they are more than the socket holds.
            surfaces.createRegion().close();
            if (i % 1000 == 0) {
                long nearlyAll = before + 2L * i - 1000;
                compositor.awaitValue(
                        "the compositor to keep up",
                        () -> compositor.requestCount() > nearlyAll || !client.isConnected() ? true : null);
            }
        }
        display.roundtrip();

        assertThat(compositor.requestCount()).isGreaterThan(before + 80_000);
    }

    @Test
    @Tag("libwayland")
    void aWaitingBurstLeavesRoomForANativeLibrarysRequests() {
        Worker sender = Worker.start(() -> burst(50_000)).asleep();

        for (int i = 0; i < 2000; i++) {
            OtherLibrary.commit(surface.address());
        }
        assertThat(WaylandClient.wl_display_get_error(MemorySegment.ofAddress(display.address())))
                .isZero();
        compositor.resumeReading();
        sender.join();
        display.roundtrip();

        assertThat(inOrder).hasValue(50_000);
    }

    @Test
    void backgroundDispatchFlushesTheTailOfABurst() {
        display.dispatchInBackground(_ -> {});
        Worker sender = Worker.start(() -> burst(50_000)).asleep();
        compositor.resumeReading();
        sender.join();

        Eventually.passes(() -> assertThat(inOrder).hasValue(50_000));
    }

    @Test
    void aPeerThatNeverReadsFailsTheConnectionAfterTheSetTime() {
        display.setSendTimeout(Duration.ofMillis(50));

        assertThatExceptionOfType(ConnectionException.class)
                .isThrownBy(() -> burst(1_000_000))
                .withMessageContainingAll("no requests for 50 ms", "setSendTimeout");
        assertThatExceptionOfType(ConnectionException.class).isThrownBy(display::poll);
        assertThatIllegalArgumentException().isThrownBy(() -> display.setSendTimeout(Duration.ZERO));
    }

    @Test
    void withTheSocketFullARoundtripStillKeepsItsLimitAndCanBeInterrupted() {
        clog();
        assertThat(display.roundtrip(Duration.ofMillis(20))).isFalse();
        assertThat(display.poll()).isZero();
        Worker waiter = Worker.start(display::roundtrip).asleep();
        waiter.thread.interrupt();
        assertThat(waiter.failure()).hasCauseInstanceOf(InterruptedException.class);

        compositor.resumeReading();
        display.roundtrip();
        assertThat(inOrder).hasValue(sent.get());
    }

    @Test
    void anInterruptDoesNotStopADestructorHalfWay() {
        clog();
        Worker closer = Worker.start(() -> {
                    Thread.currentThread().interrupt();
                    surface.close();
                    seat.close();
                    assertThat(Thread.interrupted()).isTrue();
                })
                .asleep();
        compositor.resumeReading();
        closer.join();
        display.roundtrip();

        assertThat(compositor.objects("wl_surface")).isEmpty();
        assertThat(compositor.objects("wl_seat")).isEmpty();
    }

    @Test
    void aProtocolErrorEndsTheWait() {
        Worker sender = Worker.start(() -> burst(Integer.MAX_VALUE)).asleep();
        compositor.objects("wl_surface").getFirst().postError("invalid_size", "enough");

        assertThat(sender.failure()).isInstanceOf(ProtocolException.class).hasMessageContaining("enough");
    }

    @Test
    void closingTheDisplayEndsTheWait() {
        display.setSendTimeout(Duration.ofDays(1));
        Worker sender = Worker.start(() -> burst(Integer.MAX_VALUE)).asleep();
        Worker closer = Worker.start(display::close);
        Eventually.until("the close to begin", display::isClosed);

        assertThat(sender.failure()).isInstanceOf(IllegalStateException.class);
        closer.join();
    }
}
