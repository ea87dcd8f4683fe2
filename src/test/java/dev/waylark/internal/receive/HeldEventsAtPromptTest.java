package dev.waylark.internal.receive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Fd;
import dev.waylark.Rig;
import dev.waylark.WaylandProxy;
import dev.waylark.Worker;
import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.prompt.Prompt;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.rigs.Resource;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Events with no listener, on a connection that belongs to a prompt. {@code JshellIT} has the slow typist. */
class HeldEventsAtPromptTest extends Rig implements Prompt {
    private final List<Object> events = log();
    private final List<WaylandProxy> dropped = log();

    @BeforeEach
    void attach() {
        PromptHook.of(display).attach(this);
    }

    @Override
    public String advise(Mishap mishap) {
        return mishap.name();
    }

    @Override
    public void dropsEventsOf(WaylandProxy object) {
        dropped.add(object);
    }

    @Test
    void theyWaitEvenIfTheirObjectsCreatorDispatchesAndHoldUpNoOthers() {
        WlPointer late = seat.getPointer();
        int[] times = IntStream.range(0, 2000).toArray();
        move(peer(late), times);
        move(pointer(events::add), -1);
        display.roundtrip();
        assertThat(events).containsExactly(-1);

        events.clear();
        late.setListener(motions(events::add));
        display.roundtrip();

        assertThat(events).isEqualTo(IntStream.of(times).boxed().toList());
    }

    @Test
    void anObjectThatAHandlerOnlyKeptHasItsEventsLater() {
        List<WlDataOffer> offers = log();
        WlDataDevice device = dataDevice(3);
        device.onEvent(event -> offers.add(((WlDataDevice.Event.DataOffer) event).id()));
        peer(device).create("data_offer").send("offer", "text/plain");
        display.roundtrip();

        offers.getFirst().onEvent(events::add);
        display.roundtrip();

        assertThat(events).containsExactly(new WlDataOffer.Event.Offer("text/plain"));
    }

    @Test
    void aFloodCostsOnlyItsOwnObjectItsEvents() {
        WlPointer quiet = seat.getPointer();
        WlPointer busy = seat.getPointer();
        Resource flood = peer(busy);
        move(peer(quiet), 1);
        for (int i = 0; i < 5; i++) {
            move(flood, new int[1000]);
            display.roundtrip();
        }

        quiet.setListener(motions(events::add));
        busy.setListener(motions(events::add));
        move(flood, 2);
        display.roundtrip();

        assertThat(events).containsExactly(1, 2);
        assertThat(dropped).containsExactly(busy);
    }

    @Test
    void beyond128TheirFdsAreClosed() {
        WaylandProxy probe = probe();
        try (Fd.Pipe pipe = Fd.pipe()) {
            for (int i = 0; i <= 128; i++) {
                assertThat(dropped).isEmpty();
                peer(probe).send("passed", pipe.writeEnd().number());
                display.roundtrip();
            }

            assertThat(dropped).containsExactly(probe);
            assertNobodyElseCanWrite(pipe);
        }
    }

    @Test
    void closingTheirObjectClosesTheirFdsThoughNothingElseWakesTheLoop() {
        display.dispatchInBackground(events::add);
        // It has no destructor, so the compositor answers nothing.
        WaylandProxy keyboard = display.bind(WlSeat.INTERFACE, 1).getKeyboard();
        try (Fd.Pipe pipe = Fd.pipe()) {
            peer(keyboard).send("keymap", 1, pipe.writeEnd().number(), 0);
            display.roundtrip();

            keyboard.close();

            assertNobodyElseCanWrite(pipe);
        }
    }

    private static void assertNobodyElseCanWrite(Fd.Pipe pipe) {
        pipe.writeEnd().close();
        Worker.start(() -> assertThat(pipe.readEnd().inputStream()).isEmpty()).join();
    }
}
