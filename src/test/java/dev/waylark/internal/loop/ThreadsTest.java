package dev.waylark.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.EventQueue;
import dev.waylark.Rig;
import dev.waylark.WaylandException;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.WaylandClient;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest extends Rig {
    private final List<Object> events = log();

    @ParameterizedTest(name = "virtual: {0}")
    @ValueSource(booleans = {false, true})
    void requestsFromManyThreadsArriveWholeAndInEachThreadsOrder(boolean virtual) {
        List<Worker> workers = IntStream.range(0, 8)
                .mapToObj(thread -> Worker.start(virtual, () -> {
                    for (int i = 0; i < 500; i++) {
                        try (WlRegion region = surfaces.createRegion()) {
                            region.add(thread, i, thread, i);
                        }
                        if (i % 100 == 0) {
                            display.roundtrip();
                        }
                    }
                }))
                .toList();
        workers.forEach(Worker::join);
        display.roundtrip();

        int[] next = new int[8];
        for (Request add : compositor.requests("wl_region.add")) {
            int thread = add.getInt("x");
            assertThat(add.arguments()).containsExactly(thread, next[thread], thread, next[thread]++);
        }
        assertThat(next).containsOnly(500);
        assertThat(compositor.objects("wl_region")).isEmpty();
    }

    @Test
    void threadsThatCloseOneObjectSendOneDestructor() {
        List<WlRegion> regions =
                Stream.generate(surfaces::createRegion).limit(2000).toList();
        Stream.generate(() -> Worker.start(() -> regions.forEach(WlRegion::close)))
                .limit(3)
                .toList()
                .forEach(Worker::join);
        display.roundtrip();

        assertThat(compositor.requests("wl_region.destroy")).hasSize(2000);
    }

    @Test
    void twoThreadsOnOneQueueTakeTurnsAndKeepTheOrder() {
        List<Integer> unguarded = new ArrayList<>();
        var count = new AtomicInteger();
        Resource pointer = pointer(time -> {
            unguarded.add(time);
            Thread.yield();
            count.incrementAndGet();
        });
        Runnable loop = () -> dispatchUntil(() -> count.get() == 300);
        List<Worker> workers = List.of(Worker.start(loop), Worker.start(true, loop));
        IntStream.range(0, 300).forEach(time -> move(pointer, time));
        workers.forEach(Worker::join);

        assertThat(unguarded).isEqualTo(IntStream.range(0, 300).boxed().toList());
    }

    @Test
    void aRequestIsFlushedByTheThreadThatSleepsInDispatch() {
        Worker.start(display::dispatch).asleep();
        WlSurface surface = surface();

        assertThat(compositor.awaitObject("wl_surface").id()).isEqualTo(surface.id());
    }

    @Test
    void aRequestIsFlushedEvenIfAnotherSleepingLoopNeverComesBack() {
        display.prepareRead();
        Worker.start(display.createQueue("other")::dispatch).asleep();
        WlSurface surface = surface();

        assertThat(compositor.awaitObject("wl_surface").id()).isEqualTo(surface.id());
    }

    @Test
    void aRoundtripIsCompletedByTheThreadThatDispatches() {
        Worker dispatcher = Worker.start(display::dispatch).asleep();

        assertThat(display.poll()).isZero();
        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
        assertThat(dispatcher.isDone()).isFalse();
    }

    @ParameterizedTest(name = "virtual: {0}")
    @ValueSource(booleans = {false, true})
    void anInterruptEndsEveryKindOfWaitAndStaysSet(boolean virtual) {
        compositor.pauseReading();
        EventQueue queue = display.createQueue("other");
        List<Worker> workers = Stream.<Runnable>of(
                        display::dispatch, display::dispatch, display::roundtrip, queue::roundtrip)
                .map(wait -> Worker.start(virtual, () -> {
                            assertThatThrownBy(wait::run)
                                    .isExactlyInstanceOf(WaylandException.class)
                                    .hasCauseInstanceOf(InterruptedException.class);
                            assertThat(Thread.currentThread().isInterrupted()).isTrue();
                        })
                        .asleep())
                .toList();
        for (Worker worker : workers.reversed()) {
            worker.thread.interrupt();
            worker.join();
        }
        compositor.resumeReading();

        Worker again = Worker.start(virtual, queue::dispatch).asleep();
        again.thread.interrupt();
        assertThat(again.failure()).hasCauseInstanceOf(InterruptedException.class);
        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
    }

    @Test
    void anInterruptedThreadCanStillPollRequestAndClose() {
        move(pointer(events::add), 1);
        Thread.currentThread().interrupt();

        assertThat(display.poll()).isEqualTo(1);
        surface().commit();
        display.close();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(recorded()).endsWith("wl_surface.commit");
    }

    @ParameterizedTest(name = "virtual: {0}")
    @ValueSource(booleans = {false, true})
    void closingTheDisplayEndsEveryWait(boolean virtual) {
        EventQueue queue = display.createQueue("other");
        List<Worker> workers = Stream.<Runnable>of(display::dispatch, display::dispatch, queue::dispatch)
                .map(wait -> Worker.start(virtual, wait).asleep())
                .toList();
        Worker.start(virtual, display::close).join();

        for (Worker worker : workers) {
            assertThat(worker.failure())
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("closed");
        }
        client.awaitDisconnect();
    }

    @Test
    void waitingVirtualThreadsHoldNoCarrier() {
        List<Worker> workers = IntStream.range(0, Runtime.getRuntime().availableProcessors() + 2)
                .mapToObj(i -> Worker.start(true, display.createQueue("queue " + i)::dispatch)
                        .asleep())
                .toList();
        Worker.start(true, display::roundtrip).join();

        assertThat(workers).noneMatch(Worker::isDone);
    }

    @Test
    @Tag("libwayland")
    void aNativeLibrarysBlockingCallsAndOurLoopBothGoOnWithoutInput() {
        MemorySegment address = MemorySegment.ofAddress(display.address());
        MemorySegment theirs = WaylandClient.wl_display_create_queue(address);
        Runnable swaps = () -> {
            for (int i = 0; i < 300; i++) {
                assertThat(WaylandClient.wl_display_roundtrip_queue(address, theirs))
                        .isNotNegative();
            }
        };
        Worker whilePolling = Worker.start(swaps);
        while (!whilePolling.isDone()) {
            display.poll();
            Thread.yield();
        }
        whilePolling.join();

        Worker sleeper = Worker.start(display::dispatch).asleep();
        Worker.start(swaps).join();
        display.wakeup();
        sleeper.join();
        WaylandClient.wl_event_queue_destroy(theirs);
    }
}
