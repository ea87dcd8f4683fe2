package dev.waylark.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispatchTest extends Rig {
    private final List<Object> events = log();

    @Test
    void pollFlushesAndDispatchesAllThatHasArrivedWithoutWaiting() {
        Resource pointer = pointer(events::add);
        surface();
        assertThat(display.poll()).isZero();
        compositor.await("wl_compositor.create_surface");

        move(pointer, IntStream.range(0, 1000).toArray());
        assertThat(display.poll()).isEqualTo(1000);
        assertThat(events).isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void whatAHandlerRequestsIsFlushedBeforeTheCallReturns() {
        WlSurface surface = surface();
        move(pointer(_ -> surface.commit()), 1);

        assertThat(display.dispatch()).isEqualTo(1);
        assertThat(compositor.await("wl_surface.commit").target().id()).isEqualTo(surface.id());
    }

    @Test
    void aTimedWaitSleepsItsTimeEvenOnHalfAMessage() {
        Resource pointer = pointer(events::add);
        byte[] motion = pointer.encode("motion", 1, 0, 0);
        client.sendRaw(Arrays.copyOf(motion, 10));
        display.dispatch(Duration.ofMillis(1));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long cpu = threads.getCurrentThreadCpuTime();
        long start = System.nanoTime();

        assertThat(display.dispatch(Duration.ofMillis(200))).isZero();
        assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(200_000_000);
        assertThat(threads.getCurrentThreadCpuTime() - cpu).as("processor time").isLessThan(40_000_000);

        client.sendRaw(Arrays.copyOfRange(motion, 10, motion.length));
        assertThat(display.dispatch(ChronoUnit.FOREVER.getDuration())).isEqualTo(1);
        assertThat(display.dispatch(Duration.ofSeconds(-1))).isZero();
    }

    @Test
    void aRoundtripThatTimesOutLeavesTheConnectionUsable() {
        compositor.pauseReading();
        assertThat(display.roundtrip(Duration.ofMillis(10))).isFalse();
        compositor.resumeReading();
        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
    }

    @Test
    void wakeupEndsTheCurrentDispatchOrElseTheNextAlone() {
        Worker sleeper =
                Worker.start(() -> assertThat(display.dispatch()).isZero()).asleep();
        display.wakeup();
        sleeper.join();

        display.wakeup();
        display.roundtrip();
        Worker.start(display::dispatch).join();
        Worker.start(display::dispatch).asleep();
    }

    @Test
    void tasksRunInOrderOnTheDispatchingThread() {
        Worker dispatcher = Worker.start(() -> dispatchUntil(() -> events.size() == 100));
        for (int i = 0; i < 100; i++) {
            int number = i;
            display.execute(() -> events.add(Thread.currentThread() == dispatcher.thread ? number : -1));
        }
        dispatcher.join();

        assertThat(events).isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    @Test
    void aTaskThatPostsItselfStarvesNothing() {
        display.execute(new Runnable() {
            @Override
            public void run() {
                display.execute(this);
            }
        });
        move(pointer(events::add), 1);

        assertThat(display.poll()).isEqualTo(2);
        assertThat(display.roundtrip(Eventually.PATIENCE)).isTrue();
    }

    @Test
    void aHandlerMayDispatch() {
        WlSurface surface = surface();
        WlPointer pointer = seat.getPointer();
        pointer.setListener(new WlPointer.Listener() {
            @Override
            public void enter(int serial, WlSurface entered, double x, double y) {
                display.roundtrip();
                events.add(List.of(serial, entered, x));
            }
        });
        Resource peer = peer(pointer);
        Resource target = peer(surface);
        compositor.batch(() -> {
            peer.send("enter", 1, target, 1.0, 0);
            peer.send("enter", 2, target, 2.0, 0);
        });
        display.roundtrip();

        assertThat(events).containsExactly(List.of(2, surface, 2.0), List.of(1, surface, 1.0));
    }

    @Test
    void whatHandlersThrowComesOutUnchangedAfterTheOtherEvents() {
        List<Throwable> failures = List.of(new OutOfMemoryError(), new IOException(), new IllegalStateException());
        move(
                pointer(time -> {
                    events.add(time);
                    if (time < failures.size()) {
                        DispatchTest.<RuntimeException>sneak(failures.get(time));
                    }
                }),
                0,
                1,
                2,
                3);

        assertThatThrownBy(display::poll).isSameAs(failures.getFirst());
        assertThat(failures.getFirst().getSuppressed()).containsExactly(failures.get(1), failures.get(2));
        assertThat(events).containsExactly(0, 1, 2, 3);
        assertThat(display.poll()).isZero();
    }

    @Test
    void aHandlerThatAlwaysThrowsFillsNoHeap() {
        move(
                pointer(_ -> {
                    throw new IllegalStateException();
                }),
                new int[150]);

        assertThat(catchThrowable(display::poll).getSuppressed()).hasSize(100);
    }

    @Test
    void aNestedCallIsNotThrownAnOuterHandlersFailure() {
        var failure = new IllegalStateException("outer");
        move(
                pointer(time -> {
                    if (time == 1) {
                        throw failure;
                    }
                    display.roundtrip();
                    events.add("nested call returned");
                }),
                1,
                2);

        assertThatThrownBy(display::dispatch).isSameAs(failure);
        assertThat(events).containsExactly("nested call returned");
    }

    @Test
    void aTasksFailureComesOutOfTheDispatchingCall() {
        var failure = new IllegalStateException("task");
        display.execute(() -> {
            throw failure;
        });
        display.execute(() -> events.add("next"));

        assertThatThrownBy(display::dispatch).isSameAs(failure);
        assertThat(events).containsExactly("next");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void sneak(Throwable failure) throws T {
        throw (T) failure;
    }
}
