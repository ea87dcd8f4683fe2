package dev.waylark.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.EventQueue;
import dev.waylark.Rig;
import dev.waylark.WaylandProxy;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueueTest extends Rig {
    private final List<Object> events = log();
    private final EventQueue queue = display.createQueue("render");

    @Test
    void eachQueueDispatchesOnlyItsOwnObjects() {
        move(pointer(queue, _ -> events.add("render")), 1);
        move(pointer(_ -> events.add("default")), 1);

        display.roundtrip();
        assertThat(events).containsExactly("default");
        assertThat(queue.poll()).isEqualTo(1);
        assertThat(events).containsExactly("default", "render");
    }

    @Test
    void childrenAreBornOnTheirParentsQueue() {
        WlSurface surface = queue.bind(WlCompositor.INTERFACE, 4).createSurface();

        assertThat(surface.frame().queue()).isSameAs(queue);
        assertThat(display.defaultQueue().wrap(surface).frame().queue()).isSameAs(display.defaultQueue());
        assertThat(queue.display()).isSameAs(surface.display()).isSameAs(display);
    }

    @Test
    void noFirstEventIsLostWhileAnotherThreadDispatchesTheDefaultQueue() {
        compositor.on("wl_surface.frame", frame -> frame.created().send("done", 0));
        WlSurface surface = queue.wrap(surface());
        try (var _ = display.dispatchInBackground(events::add)) {
            for (int i = 0; i < 300; i++) {
                surface.frame().onEvent(_ -> events.add(Thread.currentThread()));
                queue.roundtrip();
            }
        }
        assertThat(events).hasSize(300).containsOnly(Thread.currentThread());
    }

    @Test
    void aWrapperEndsWithItsOriginalOrItsQueueAndNeverTheOtherWayRound() {
        WlSurface surface = surface();
        WlSurface first = queue.wrap(surface);
        WlSurface second = display.defaultQueue().wrap(first);
        WlSurface third = queue.wrap(surface);

        first.close();
        queue.close();
        assertThat(Stream.of(first, second, third, surface).map(WaylandProxy::isClosed))
                .containsExactly(true, false, true, false);
        surface.close();
        assertThatIllegalStateException().isThrownBy(second::commit);
    }

    @Test
    void closingAQueueClosesItsObjectsNewestFirstAndDropsTheirEvents() {
        Resource pointer = pointer(queue, events::add);
        queue.wrap(surfaces).createSurface();
        move(pointer, 1);
        received();
        move(pointer, 2);
        queue.execute(() -> events.add("task"));
        queue.close();

        assertThat(received()).containsExactly("wl_surface.destroy", "wl_pointer.release");
        assertThat(display.createQueue("successor").poll()).isZero();
        assertThat(events).isEmpty();
        assertThatIllegalStateException().isThrownBy(queue::poll).withMessageContaining("EventQueue[render] is closed");
    }

    @Test
    void aQueueMayBeClosedByItsOwnHandler() {
        int before = Meters.openFds();
        EventQueue own = display.createQueue("own");
        move(
                pointer(own, time -> {
                    events.add(time);
                    own.close();
                }),
                1,
                2);
        own.dispatch();

        assertThat(events).containsExactly(1);
        assertThat(Meters.openFds()).isLessThanOrEqualTo(before);
    }

    @Test
    void closingAQueueEndsItsWaitsAndNoOthers() {
        Worker waiting = Worker.start(queue::dispatch).asleep();
        Worker other = Worker.start(display::dispatch).asleep();
        queue.close();
        display.defaultQueue().close();

        assertThat(waiting.failure()).isInstanceOf(IllegalStateException.class);
        display.execute(() -> {});
        other.join();
    }

    @Test
    void aThreadAsleepOnOneQueueGetsWhatAnotherThreadReadForIt() {
        Resource pointer = pointer(queue, events::add);
        Worker sleeper = Worker.start(() -> {
            while (events.size() < 200) {
                queue.dispatch();
            }
        });
        for (int i = 1; i <= 200; i++) {
            move(pointer, i);
            while (events.size() < i && !sleeper.isDone()) {
                display.poll();
                Thread.yield();
            }
        }
        sleeper.join();
        assertThat(events).isEqualTo(IntStream.rangeClosed(1, 200).boxed().toList());
    }
}
