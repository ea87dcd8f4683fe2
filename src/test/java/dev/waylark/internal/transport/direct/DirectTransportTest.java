package dev.waylark.internal.transport.direct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.Forked;
import dev.waylark.Probe;
import dev.waylark.Rig;
import dev.waylark.Transport;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the direct transport does beyond the tests that run on both. */
class DirectTransportTest extends Rig {
    private static final int SERVER_ID = 0xff000000;

    DirectTransportTest() {
        super(Transport.DIRECT);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("size is 4 bytes", rig -> words(1, 4 << 16)),
                fault("size is 10 bytes", rig -> words(1, 10 << 16, 0)),
                fault("size is 4100 bytes", rig -> words(1, 4100 << 16)),
                fault("an event of the unknown object 77", rig -> words(77, 8 << 16)),
                fault("an event of the unknown object 2147483648", rig -> words(1 << 31, 8 << 16)),
                fault("wl_display#1 has no event with the opcode 65535", rig -> words(1, 8 << 16 | 0xffff)),
                fault("wl_display#1.delete_id is too short", rig -> words(1, 8 << 16 | 1)),
                fault("too short for the 4294967295 bytes of its argument text", rig -> echo(rig, -1, 0, 0)),
                fault("too short for the 9 bytes of its argument bytes", rig -> echo(rig, 0, 9, 0, 0)),
                fault("text, that does not end at its first NUL", rig -> echo(rig, 4, 0x61616161, 0, 0)),
                fault("text, that does not end at its first NUL", rig -> echo(rig, 4, 0x00610061, 0, 0)),
                fault("names the unknown object 99 as surface", rig -> echo(rig, 0, 0, 99)),
                fault("names wl_display#1 as surface, which must be a wl_surface", rig -> echo(rig, 0, 0, 1)),
                fault("has null for its argument name", rig -> words(rig.seat.id(), 12 << 16 | 1, 0)),
                fault(
                        "passed came without its file descriptor",
                        rig -> words(rig.probe().id(), 8 << 16 | 1)),
                fault("creates wl_data_offer#5, but", rig -> offers(rig, 5)),
                fault("creates wl_data_offer#4278190081, but", rig -> offers(rig, SERVER_ID + 1)),
                fault("creates wl_data_offer#4278190080, but", rig -> offers(rig, SERVER_ID, SERVER_ID)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aMalformedMessageSaysWhatWasWrong(String said, Function<Rig, byte[]> fault) {
        byte[] bytes = fault.apply(this);
        display.roundtrip();
        client.sendRaw(bytes);

        assertThatThrownBy(display::dispatch)
                .isInstanceOf(ConnectionException.class)
                .hasMessageContainingAll("malformed message", said);
    }

    @Test
    void descriptorsThatAreQueuedUnclaimedOrUnsentCloseWithTheDisplay() {
        Probe probe = probe();
        Resource peer = peer(probe);
        Fd.Pipe pipe = Fd.pipe();
        int end = pipe.writeEnd().number();
        client.sendRaw(peer.encode("passed", end), end, end, end);
        display.createQueue("reader").roundtrip();
        peer.sendUnknownOpcode();
        probe.pass(pipe.writeEnd(), pipe.writeEnd());
        compositor.recordRequests(false);
        pipe.writeEnd().close();
        assertThatThrownBy(display.createQueue("next")::dispatch).isInstanceOf(ConnectionException.class);

        display.close();

        Worker.start(() -> assertThat(pipe.readEnd().inputStream()).isEmpty()).join();
    }

    @Test
    void descriptorsThatNoEventTakesHaveABound() {
        byte[] harmless = peer(seat).encode("capabilities", 0);
        try (Fd.Pipe pipe = Fd.pipe()) {
            int[] many = new int[20];
            Arrays.fill(many, pipe.readEnd().number());

            assertThatThrownBy(() -> {
                        for (int sent = 0; sent <= ReceivedFds.MOST; sent += many.length) {
                            client.sendRaw(harmless, many);
                            display.dispatch();
                        }
                    })
                    .hasMessageContaining("over 1024 file descriptors");
        }
    }

    @Test
    void anIdIsReusedOnlyAfterBothSidesHaveLetGo() {
        WlSurface first = surface();
        display.roundtrip();
        WlSurface filler = surface();
        first.close();
        assertThat(surface().id()).isNotIn(first.id(), filler.id());

        peer(filler).destroy();
        display.roundtrip();

        assertThat(Stream.generate(() -> surface().id()).limit(5))
                .contains(first.id())
                .doesNotContain(filler.id());
    }

    @Test
    void anEventMayNameAnOfferWhoseDestructorHasLeft() {
        List<WlDataDevice.Event> events = log();
        WlDataDevice device = dataDevice(3);
        device.onEvent(events::add);
        Resource peer = peer(device);
        Resource offer = peer.create("data_offer");
        display.roundtrip();
        ((WlDataDevice.Event.DataOffer) events.getFirst()).id().close();
        display.roundtrip();
        assertThat(offer.isDestroyed()).isTrue();

        offer.sendUnchecked("offer", "text/plain");
        peer.sendUnchecked("selection", offer);
        display.roundtrip();

        assertThat(events).hasSize(2).last().isEqualTo(new WlDataDevice.Event.Selection(null));
    }

    @Test
    void aFreedObjectsDescriptorIsClosedAndTheNextEventGetsItsOwn() throws IOException {
        Probe closed = probe();
        Probe open = probe();
        List<Fd> taken = log();
        open.onEvent(fd -> taken.add(((Fd) fd).take()));
        Resource closedPeer = peer(closed);
        Resource openPeer = peer(open);
        try (Fd.Pipe dropped = Fd.pipe();
                Fd.Pipe kept = Fd.pipe()) {
            closedPeer.send("passed", dropped.writeEnd().number());
            openPeer.send("passed", kept.writeEnd().number());
            dropped.writeEnd().close();
            closed.close();
            display.roundtrip();

            try (OutputStream stream = taken.getFirst().outputStream()) {
                stream.write(7);
            }
            assertThat(kept.readEnd().inputStream().read()).isEqualTo(7);
            Worker.start(() -> assertThat(dropped.readEnd().inputStream()).isEmpty())
                    .join();
        }
    }

    @Test
    void messagesMayArriveAByteAtATime() {
        List<Object> events = log();
        Probe probe = probe();
        probe.onEvent(events::add);
        byte[] echo = peer(probe).encode("echoed", 1, 2, 0.5, "text", new byte[5], null);
        for (int i = 0; i < 3 * echo.length; i += 3) {
            client.sendRaw(
                    new byte[] {echo[i % echo.length], echo[(i + 1) % echo.length], echo[(i + 2) % echo.length]});
            display.poll();
        }

        assertThat(events)
                .hasSize(3)
                .allMatch(event -> ((Probe.Echo) event).text().equals("text"));
    }

    @Test
    void thereAreNoNativeHandles() {
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                display::address, seat::address, () -> display.borrow(WlSurface.INTERFACE, 8))) {
            assertThatThrownBy(call)
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("Transport.LIBWAYLAND");
        }
        display.roundtrip();
    }

    @Test
    void aHandlerThatBlocksPinsNoCarrier() {
        compositor.on("wl_pointer.set_cursor", request -> request.target().send("motion", 0, 0, 0));

        Forked.against(
                compositor,
                DirectTransportTest.class,
                "blockInAHandler",
                "-Djdk.virtualThreadScheduler.parallelism=1",
                "-Djdk.virtualThreadScheduler.maxPoolSize=1");
    }

    static void blockInAHandler() {
        try (Display display = Display.connect(Transport.DIRECT)) {
            WlPointer pointer = display.bind(WlSeat.INTERFACE, 7).getPointer();
            // With one carrier, the second virtual thread runs only if the first lets go of it.
            var ran = new CountDownLatch(1);
            pointer.setListener(motions(_ -> {
                Thread.startVirtualThread(ran::countDown);
                Worker.await(ran);
            }));
            pointer.setCursor(0, null, 0, 0);
            Worker.start(true, display::roundtrip).join();
            assertThat(ran.getCount()).isZero();
        }
    }

    private static Arguments fault(String said, Function<Rig, byte[]> bytes) {
        return Arguments.of(said, bytes);
    }

    /** An {@code echoed} of three numbers, and then these words. */
    private static byte[] echo(Rig rig, int... rest) {
        int[] start = {rig.probe().id(), (20 + 4 * rest.length) << 16, 0, 0, 0};
        return words(IntStream.concat(Arrays.stream(start), Arrays.stream(rest)).toArray());
    }

    private static byte[] offers(Rig rig, int... ids) {
        int device = rig.dataDevice(3).id();
        return words(Arrays.stream(ids)
                .flatMap(id -> IntStream.of(device, 12 << 16, id))
                .toArray());
    }

    static byte[] words(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }
}
