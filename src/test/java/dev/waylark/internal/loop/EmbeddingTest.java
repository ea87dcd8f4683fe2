package dev.waylark.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.ConnectionException;
import dev.waylark.EventQueue;
import dev.waylark.ReadIntent;
import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.libc.LibC;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.foreign.Arena;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Another event loop, here a plain poll(2), that sleeps on a queue's descriptor. */
class EmbeddingTest extends Rig {
    private final List<Integer> times = log();

    /** Returns what poll(2) reports for the descriptor. */
    private static int sleepOn(int fd, Duration limit) {
        try (Arena arena = Arena.ofConfined()) {
            long entry = Memory.allocate(arena, Descriptors.POLL_ENTRY);
            Descriptors.watch(entry, fd, LibC.POLLIN());
            return Descriptors.pollNanos(entry, 1, Memory.allocate(arena, 16), limit.toNanos());
        }
    }

    private static boolean isReadable(ReadIntent intent) {
        return sleepOn(intent.fd(), Duration.ZERO) == LibC.POLLIN();
    }

    private void turn() {
        try (ReadIntent intent = display.prepareRead()) {
            assertThat(sleepOn(intent.fd(), Eventually.PATIENCE)).isEqualTo(LibC.POLLIN());
        }
        display.poll();
    }

    @Test
    void theDescriptorIsQuietUntilAnEventATaskOrARequestComes() {
        Resource pointer = pointer(times::add);
        WlSurface surface = surface();
        List<Runnable> causes =
                List.of(() -> move(pointer, 1), () -> display.execute(() -> times.add(2)), surface::commit);
        for (Runnable cause : causes) {
            try (ReadIntent intent = display.prepareRead()) {
                assertThat(intent.fd()).isEqualTo(display.fd());
                assertThat(isReadable(intent)).isFalse();
                cause.run();
                assertThat(isReadable(intent)).isTrue();
            }
            display.poll();
        }
        assertThat(times).containsExactly(1, 2);
        compositor.await("wl_surface.commit");
    }

    @Test
    void workThatIsAlreadyWaitingMakesItReadable() {
        move(pointer(times::add), 1);
        display.createQueue("reader").roundtrip();
        turn();
        display.execute(() -> times.add(2));
        turn();

        assertThat(times).containsExactly(1, 2);
    }

    @Test
    void anIntentLeftOpenBlocksNoReaderAndHearsOfWhatThatOneRead() {
        Resource pointer = pointer(times::add);
        EventQueue queue = display.createQueue("other");
        display.prepareRead();
        ReadIntent forgotten = display.prepareRead();
        move(pointer, 1);

        Worker.start(queue::roundtrip).join();
        assertThat(isReadable(forgotten)).isTrue();
        assertThat(display.poll()).isEqualTo(1);
    }

    @Test
    void closingAnIntentTwiceOrLateUnbalancesNothing() {
        ReadIntent first = display.prepareRead();
        first.close();
        first.close();
        ReadIntent second = display.prepareRead();
        first.close();
        Worker.start(display::roundtrip).join();
        display.close();
        second.close();

        client.awaitDisconnect();
        assertThat(client.isConnected()).isFalse();
    }

    @Test
    void aFullSocketIsFlushedAsItDrains() {
        WlSurface surface = surface();
        compositor.pauseReading();
        int count = 0;
        while (Rig.flushesAtOnce(display)) {
            surface.commit();
            count++;
        }
        try (ReadIntent intent = display.prepareRead()) {
            assertThat(isReadable(intent)).isFalse();
            compositor.resumeReading();
            assertThat(sleepOn(intent.fd(), Eventually.PATIENCE)).isEqualTo(LibC.POLLIN());
        }
        display.poll();

        int expected = count;
        Eventually.passes(
                () -> assertThat(compositor.requests("wl_surface.commit")).hasSize(expected));
    }

    @Test
    void aHangUpWakesTheLoop() {
        display.roundtrip();
        Worker loop = Worker.start(this::turn).asleep();
        client.hangUp();

        assertThat(loop.failure()).isInstanceOf(ConnectionException.class);
    }

    /** The kernel reports a reset once before the end of the file, which the direct transport reads a poll later. */
    @Test
    void aHangUpWithRequestsUnreadWakesTheLoopUntilItIsReported() {
        compositor.pauseReading();
        Worker loop = Worker.start(() -> {
                    turn();
                    turn();
                })
                .asleep();
        client.hangUp();

        assertThat(loop.failure()).isInstanceOf(ConnectionException.class);
    }

    @Test
    void closingFromAnotherThreadLeavesTheDescriptorReadableUntilTheIntentEnds() {
        int before = Meters.openFds();
        EventQueue queue = display.createQueue("embedded");
        try (ReadIntent intent = queue.prepareRead()) {
            Worker.start(queue::close).join();

            assertThat(isReadable(intent)).isTrue();
        }
        assertThat(Meters.openFds()).isLessThanOrEqualTo(before);
    }

    @Test
    void anIntentForgottenByTheClosingThreadLeaksNothing() {
        int before = Meters.openFds();
        try (EventQueue queue = display.createQueue("embedded")) {
            queue.prepareRead();
        }
        assertThat(Meters.openFds()).isLessThanOrEqualTo(before);
        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
    }
}
