package dev.waylark.internal.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.waylark.EventQueue;
import dev.waylark.Fd;
import dev.waylark.Probe;
import dev.waylark.Rig;
import dev.waylark.Worker;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every argument type, in both directions. */
class ArgumentsTest extends Rig {
    private final List<Object> events = log();
    private final Probe probe = probe();

    @BeforeEach
    void echo() {
        probe.onEvent(events::add);
        compositor.on(
                "test_probe.echo",
                request -> request.target().send("echoed", request.arguments().toArray()));
    }

    private Probe.Echo bounce(Probe.Echo sent) {
        probe.echo(sent);
        display.roundtrip();
        return (Probe.Echo) events.getLast();
    }

    @Test
    void extremesSurvive() {
        var bytes = ByteBuffer.wrap(new byte[] {1, 2, 3, 4, 5});
        var low = new Probe.Echo(Integer.MIN_VALUE, -1, -8388608, "grüß 😀", bytes, surface());
        var high =
                new Probe.Echo(Integer.MAX_VALUE, 0, 8388608 - 1 / 256.0, "a", ByteBuffer.allocateDirect(4000), null);

        assertThat(bounce(low)).isEqualTo(low);
        assertThat(bounce(high)).isEqualTo(high);
        assertThat(compositor.requests("test_probe.echo").getFirst().arguments())
                .startsWith(Integer.MIN_VALUE, -1, -8388608.0, "grüß 😀");
    }

    @Test
    void nullAndEmptyStringsStayDistinct() {
        var none = ByteBuffer.allocate(0);
        assertThat(bounce(new Probe.Echo(0, 0, 0, null, none, null)).text()).isNull();
        assertThat(bounce(new Probe.Echo(0, 0, 0, "", none, null)).text()).isEmpty();
    }

    @Test
    void anArrayIsItsRemainingBytesAndComesBackAsANativeOrderCopy() {
        ByteBuffer sent = ByteBuffer.wrap(new byte[] {9, 1, 2, 9}).position(1).limit(3);
        ByteBuffer first = bounce(new Probe.Echo(0, 0, 0, null, sent, null)).bytes();
        bounce(new Probe.Echo(0, 0, 0, null, ByteBuffer.allocate(8), null));

        assertThat(sent.position()).isEqualTo(1);
        assertThat(first).isEqualTo(ByteBuffer.wrap(new byte[] {1, 2}));
        assertThat(first.order()).isEqualTo(ByteOrder.nativeOrder());
    }

    @Test
    void invalidUtf8BecomesReplacementCharacters() {
        peer(probe).send("echoed", 0, 0, 0, new byte[] {'a', (byte) 0xff, 'b'}, new byte[0], null);
        display.roundtrip();

        assertThat(((Probe.Echo) events.getFirst()).text()).isEqualTo("a\uFFFDb");
    }

    @Test
    void anUnpluggedOutputArrivesAsNull() {
        compositor.advertise("wl_output", 4);
        display.roundtrip();
        WlOutput output = display.bind(WlOutput.INTERFACE, 4);
        WlSurface surface = surface();
        surface.onEvent(events::add);
        Resource monitor = peer(output);
        peer(surface).send("enter", monitor);
        display.roundtrip();

        peer(surface).send("leave", monitor);
        output.close();
        display.roundtrip();

        assertThat(events).containsExactly(new WlSurface.Event.Enter(output), new WlSurface.Event.Leave(null));
    }

    @Test
    void anUnknownEnumValueSurvives() {
        seat.onEvent(events::add);
        peer(seat).send("capabilities", 0x41);
        display.roundtrip();

        WlSeat.Capability capabilities = ((WlSeat.Event.Capabilities) events.getFirst()).capabilities();
        assertThat(capabilities.contains(WlSeat.Capability.POINTER)).isTrue();
        assertThat(capabilities.isKnown()).isFalse();
        assertThat(capabilities).hasToString("POINTER|0x40");
    }

    @Test
    void aSentFdStaysTheCallersAndMayBeClosedAtOnce() throws IOException {
        try (Fd.Pipe pipe = Fd.pipe()) {
            probe.pass(pipe.writeEnd(), pipe.writeEnd());
            assertThat(pipe.writeEnd().isClosed()).isFalse();
            pipe.writeEnd().close();
            display.flush();

            compositor.await("test_probe.pass").getFd("second").write(new byte[] {7});
            compositor.clearRequests();
            assertThat(pipe.readEnd().inputStream().readAllBytes()).containsExactly(7);
        }
    }

    @Test
    void aReceivedFdIsClosedAfterTheHandlerUnlessTaken() {
        probe.onEvent(fd -> events.add(events.isEmpty() ? fd : ((Fd) fd).take()));
        try (Descriptor file = Descriptor.memory(new byte[] {1, 2, 3});
                Arena arena = Arena.ofConfined()) {
            peer(probe).send("passed", file);
            peer(probe).send("passed", file);
            display.roundtrip();

            assertThatIllegalStateException()
                    .isThrownBy(((Fd) events.get(0))::number)
                    .withMessageContaining("take()");
            try (Fd taken = (Fd) events.get(1)) {
                assertThat(taken.map(3, arena).toArray(ValueLayout.JAVA_BYTE)).containsExactly(1, 2, 3);
            }
        }
    }

    @Test
    void ignoredFdsDoNotPileUp() {
        Probe deaf = probe();
        Probe throwing = probe();
        Probe closed = probe();
        throwing.onEvent(_ -> {
            throw new IllegalStateException("no");
        });
        List<Resource> peers =
                Stream.of(probe, deaf, throwing, closed).map(this::peer).toList();
        try (Descriptor file = Descriptor.memory(new byte[1])) {
            int before = Meters.openFds();
            for (int i = 0; i < 50; i++) {
                peers.forEach(peer -> peer.send("passed", file));
            }
            closed.close();
            Eventually.until("all to be handled", () -> catchThrowable(display::roundtrip) == null);

            assertThat(events).hasSize(50);
            assertThat(Meters.openFds()).isLessThanOrEqualTo(before);
        }
    }

    @Test
    void fdsThatWereNeverDispatchedCloseWithTheDisplay() {
        EventQueue idle = display.createQueue("idle");
        Resource peer = peer(idle.bind(Probe.INTERFACE, 12));
        try (Fd.Pipe pipe = Fd.pipe()) {
            peer.send("passed", pipe.writeEnd().number());
            pipe.writeEnd().close();
            display.roundtrip();
            display.close();

            Worker.start(() -> assertThat(pipe.readEnd().inputStream()).isEmpty())
                    .join();
        }
    }
}
