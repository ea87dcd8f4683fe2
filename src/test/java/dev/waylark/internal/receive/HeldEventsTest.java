package dev.waylark.internal.receive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.EventQueue;
import dev.waylark.Fd;
import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.rigs.Resource;
import dev.waylark.testing.internal.process.Eventually;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Events that another thread dispatches before their object's creator has set a listener. */
class HeldEventsTest extends Rig {
    private final List<Object> events = log();

    @BeforeEach
    void dispatchElsewhere() {
        display.dispatchInBackground(events::add);
    }

    @Test
    void theyWaitForTheListenerAndKeepTheirOrder() {
        WlPointer pointer = seat.getPointer();
        Resource peer = peer(pointer);
        move(peer, 1, 2);
        display.roundtrip();
        pointer.setListener(motions(events::add));
        move(peer, 3);

        Eventually.passes(() -> assertThat(events).containsExactly(1, 2, 3));
    }

    @Test
    void aHeldDestructorEventKeepsItsObjectOpenForTheListener() {
        WlCallback callback = display.wlDisplay().sync();
        display.roundtrip();
        callback.onEvent(events::add);

        Eventually.until("the callback to end", callback::isClosed);
        assertThat(events).hasSize(1);
    }

    @Test
    void theEventsOfAHeldChildWaitToo() {
        WlDataDevice device = dataDevice(3);
        peer(device).create("data_offer").send("offer", "text/plain");
        display.roundtrip();
        device.onEvent(event -> ((WlDataDevice.Event.DataOffer) event).id().onEvent(events::add));
        display.roundtrip();

        assertThat(events).containsExactly(new WlDataOffer.Event.Offer("text/plain"));
    }

    @Test
    void aRoundtripDeliversThemEvenIfItsAnswerIsInTheBatchUnderWay() {
        var release = new CountDownLatch(1);
        WlPointer late = seat.getPointer();
        Resource blocker = pointer(time -> {
            events.add(time);
            Worker.await(release);
        });
        move(peer(late), 2);
        move(blocker, 1);
        Eventually.until("the handler", () -> !events.isEmpty());
        late.setListener(motions(events::add));
        Worker waiter = Worker.start(display::roundtrip).asleep();
        EventQueue reader = display.createQueue("reader");
        reader.roundtrip();
        move(blocker, 3);
        reader.roundtrip();
        release.countDown();

        waiter.join();
        Eventually.passes(() -> assertThat(events).containsExactly(1, 2, 3));
    }

    @Test
    void beyond1024TheyAreDropped() {
        WlPointer pointer = seat.getPointer();
        move(peer(pointer), new int[1025]);
        display.roundtrip();
        pointer.setListener(motions(events::add));
        display.roundtrip();

        assertThat(events).isEmpty();
    }

    @Test
    void whenNoListenerComesTheirFdsAreClosed() {
        try (Fd.Pipe pipe = Fd.pipe()) {
            peer(probe()).send("passed", pipe.writeEnd().number());
            pipe.writeEnd().close();

            Worker.start(() -> assertThat(pipe.readEnd().inputStream()).isEmpty())
                    .join();
        }
    }
}
