package dev.waylark.internal.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.EventQueue;
import dev.waylark.LogCapture;
import dev.waylark.Probe;
import dev.waylark.Rig;
import dev.waylark.WaylandProxy;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class LifetimeTest extends Rig {
    private final List<Object> events = log();

    @Test
    void closeSendsThePlainDestructorOnce() {
        List<WaylandProxy> objects = List.of(surface(), seat.getPointer(), probe());
        received();
        objects.forEach(WaylandProxy::close);
        objects.forEach(WaylandProxy::close);

        assertThat(received()).containsExactly("wl_surface.destroy", "wl_pointer.release", "test_probe.destroy");
        assertThat(objects)
                .allMatch(WaylandProxy::isClosed)
                .allMatch(each -> each.toString().endsWith("closed)"));
    }

    @Test
    void belowTheDestructorsVersionCloseOnlyFrees() {
        WlPointer pointer = display.bind(WlSeat.INTERFACE, 2).getPointer();
        pointer.onEvent(events::add);
        Resource peer = peer(pointer);
        received();
        int live = display.statistics().liveObjects();
        pointer.close();
        move(peer, 1);

        assertThat(received()).isEmpty();
        assertThat(events).isEmpty();
        assertThat(display.statistics().liveObjects()).isEqualTo(live - 1);
    }

    @Test
    void anotherDestructorClosesItsObjectToo() {
        Probe probe = probe();
        received();
        probe.unlockAndDestroy();
        probe.close();

        assertThat(probe.isClosed()).isTrue();
        assertThat(received()).containsExactly("test_probe.unlock_and_destroy");
    }

    @Test
    void aDestructorEventClosesItsObjectAfterTheHandler() {
        WlCallback heard = display.wlDisplay().sync();
        WlCallback unheard = display.wlDisplay().sync();
        heard.onEvent(_ -> events.add(heard.isClosed()));
        display.roundtrip();

        assertThat(events).containsExactly(false);
        assertThat(List.of(heard, unheard)).allMatch(WaylandProxy::isClosed);
    }

    @Test
    void closingInTheHandlerOfADestructorEventSendsNothing() {
        Probe probe = probe();
        probe.onEvent(_ -> probe.close());
        peer(probe).send("finished");
        received();

        assertThat(probe.isClosed()).isTrue();
        assertThat(received()).isEmpty();
    }

    @Test
    void closingInItsOwnHandlerDropsTheEventsBehind() {
        WlPointer pointer = seat.getPointer();
        pointer.setListener(motions(time -> {
            events.add(time);
            pointer.close();
        }));
        move(peer(pointer), 1, 2, 3);
        display.roundtrip();

        assertThat(events).containsExactly(1);
    }

    @Test
    void aNewListenerReplacesTheOld() {
        WlPointer pointer = seat.getPointer();
        pointer.setListener(motions(_ -> pointer.onEvent(events::add)));
        move(peer(pointer), 1, 2);
        display.roundtrip();

        assertThat(events).containsExactly(new WlPointer.Event.Motion(2, 1.5, 2.5));
    }

    @Test
    void theCollectorEndsNoObject() {
        Resource pointer = pointer(time -> {
            System.gc();
            events.add(time);
        });
        move(pointer, 1, 2);
        display.roundtrip();

        assertThat(events).containsExactly(1, 2);
        assertThat(pointer.isDestroyed()).isFalse();
    }

    @Test
    void theCompositorGetsTheLastRequestsBeforeTheDisconnect() {
        WlSurface surface = surface();
        received();
        surface.commit();
        display.close();

        assertThat(recorded()).containsExactly("wl_surface.commit");
        client.awaitDisconnect();
    }

    @Test
    void closingDoesNotHangOnAFrozenCompositor() {
        compositor.pauseReading();
        surface().commit();
        Worker.start(display::close).join();

        assertThat(display.statistics().liveObjects()).isZero();
    }

    @Test
    void closeActionsRunNewestFirstWhileTheObjectStillWorks() {
        WlSurface surface = surface();
        WlSurface other = surface();
        surface.onClose(surface::commit);
        surface.onClose(() -> other.damage(0, 0, 1, 1));
        received();
        surface.destroy();

        assertThat(received()).containsExactly("wl_surface.damage", "wl_surface.commit", "wl_surface.destroy");
        assertThatIllegalStateException().isThrownBy(() -> surface.onClose(() -> {}));
    }

    @Test
    void closeActionsRunOnceHoweverTheObjectEnds() {
        EventQueue queue = display.createQueue("other");
        WlSurface last = surface();
        display.wlDisplay().sync().onClose(() -> events.add("event"));
        queue.wrap(surfaces).createRegion().onClose(() -> events.add("queue"));
        last.onClose(() -> events.add("display's object"));
        display.onClose(() -> events.add("display, added first"));
        display.onClose(() -> {
            events.add("display, added second");
            last.commit();
        });
        display.roundtrip();
        queue.close();
        display.close();
        display.close();

        assertThat(events)
                .containsExactly("event", "queue", "display, added second", "display, added first", "display's object");
        assertThat(recorded()).endsWith("wl_surface.commit");
    }

    @Test
    void aFailingCloseActionIsLoggedAndClosingGoesOn() {
        WlSurface surface = surface();
        surface.onClose(() -> events.add("ran"));
        surface.onClose(() -> {
            throw new AssertionError("broken");
        });
        try (var logged = new LogCapture()) {
            surface.close();

            assertThat(logged.lines).singleElement().asString().contains("close action of wl_surface", "broken");
        }
        assertThat(events).containsExactly("ran");
        assertThat(received()).endsWith("wl_surface.destroy");
    }

    @Test
    void aCloseActionCanCloseTheDisplayWithoutWaitingForItself() {
        WlSurface surface = surface();
        surface.onClose(display::close);
        Worker closer = Worker.start(surface::close);
        Eventually.until("the close", () -> {
            assertThat(closer.thread.getStackTrace())
                    .noneMatch(frame -> frame.getMethodName().equals("awaitFinish"));
            return closer.isDone();
        });

        closer.join();
        client.awaitDisconnect();
    }

    @Test
    void closingTheDisplayInAHandlerStartsNoFurtherHandler() {
        move(
                pointer(time -> {
                    display.close();
                    events.add(time);
                }),
                1,
                2);
        display.dispatch();

        assertThat(events).containsExactly(1);
        client.awaitDisconnect();
    }

    @Test
    void closingFromAnotherThreadWaitsForTheRunningHandler() {
        var release = new CountDownLatch(1);
        move(
                pointer(time -> {
                    events.add(time);
                    Worker.await(release);
                }),
                1,
                2);
        Worker dispatcher = Worker.start(display::dispatch);
        Eventually.until("the handler", () -> !events.isEmpty());
        Worker closer = Worker.start(display::close);
        Eventually.until("the close to begin", display::isClosed);
        assertThat(client.isConnected()).isTrue();
        release.countDown();

        dispatcher.join();
        closer.join();
        client.awaitDisconnect();
        assertThat(events).containsExactly(1);
    }
}
