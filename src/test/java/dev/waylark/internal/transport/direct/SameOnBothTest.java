package dev.waylark.internal.transport.direct;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.EventQueue;
import dev.waylark.Fd;
import dev.waylark.Probe;
import dev.waylark.Rig;
import dev.waylark.Transport;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A seeded random program writes the same bytes, and hears the same events, on either transport. */
class SameOnBothTest {
    private static final int ROUNDS = 40;
    private static final int STEPS = 12;

    private record Run(byte[] requests, List<String> events) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void theBytesAndTheEventsAreTheSame(long seed) {
        Run expected = new Program(seed).run(Transport.LIBWAYLAND);
        Run actual = new Program(seed).run(Transport.DIRECT);

        assertThat(actual.events()).isEqualTo(expected.events()).hasSizeGreaterThan(100);
        assertThat(actual.requests()).isEqualTo(expected.requests()).hasSizeGreaterThan(4000);
    }

    private static final class Program {
        private final SplittableRandom random;
        private final List<String> events = new ArrayList<>();
        private final List<WaylandProxy> objects = new ArrayList<>();
        private final List<EventQueue> queues = new ArrayList<>();
        private Display display;
        private WlSeat seat;

        Program(long seed) {
            random = new SplittableRandom(seed);
        }

        Run run(Transport transport) {
            try (ScriptedCompositor compositor = startCompositor();
                    Relay relay = new Relay(compositor.socket())) {
                relay.during(() -> display = Display.connect(relay.clientEnd, transport));
                queues.addAll(List.of(display.defaultQueue(), display.createQueue("second")));
                seat = display.bind(WlSeat.INTERFACE, 7);
                for (int round = 0; round < ROUNDS; round++) {
                    for (int i = 0; i < STEPS; i++) {
                        step();
                    }
                    int sync = display.wlDisplay().sync().id();
                    display.flush();
                    relay.exchange(sync);
                    display.poll();
                    if (random.nextBoolean()) {
                        queues.getLast().poll();
                    }
                }
                var run = new Run(relay.requests.toByteArray(), List.copyOf(events));
                relay.during(display::close);
                return run;
            }
        }

        private static ScriptedCompositor startCompositor() {
            ScriptedCompositor compositor = Rig.startCompositor();
            compositor.recordRequests(false);
            compositor.on("wl_surface.frame", request -> request.created().send("done", 5));
            compositor.on(
                    "test_probe.echo",
                    request ->
                            request.target().send("echoed", request.arguments().toArray()));
            compositor.on("test_probe.pass", request -> request.target().send("passed", request.getFd("second")));
            compositor.on("wl_data_device.set_selection", request -> {
                Resource offer = request.target().create("data_offer");
                offer.send("offer", "text/plain");
                request.target().send("selection", offer);
            });
            return compositor;
        }

        private void step() {
            EventQueue queue = queues.get(random.nextInt(queues.size()));
            objects.removeIf(WaylandProxy::isClosed);
            int choice = objects.isEmpty() ? 0 : random.nextInt(10);
            if (choice < 2) {
                objects.add(create(queue));
            } else if (choice < 4) {
                any().close();
            } else {
                request(any(), queue);
            }
        }

        private WaylandProxy create(EventQueue queue) {
            switch (random.nextInt(3)) {
                case 0:
                    return queue.bind(WlCompositor.INTERFACE, 6).createSurface();
                case 1:
                    Probe probe = queue.bind(Probe.INTERFACE, 12);
                    probe.onEvent(event ->
                            hear(probe, event instanceof Probe.Echo echo ? describe(echo) : event.getClass()));
                    return probe;
                default:
                    WlDataDevice device =
                            queue.bind(WlDataDeviceManager.INTERFACE, 3).getDataDevice(seat);
                    device.onEvent(event -> {
                        hear(device, event);
                        if (event instanceof WlDataDevice.Event.DataOffer(WlDataOffer offer)) {
                            offer.onEvent(type -> hear(offer, type));
                            objects.add(offer);
                        }
                    });
                    return device;
            }
        }

        private void request(WaylandProxy object, EventQueue queue) {
            switch (object) {
                case WlSurface surface -> {
                    surface.damage(random.nextInt(), random.nextInt(), 1, 1);
                    queue.wrap(surface).frame().onEvent(done -> hear(surface, done));
                }
                case WlDataDevice device -> device.setSelection(null, random.nextInt());
                case WlDataOffer offer -> offer.accept(0, text());
                default -> probe((Probe) object);
            }
        }

        private void probe(Probe probe) {
            if (random.nextInt(4) == 0) {
                try (Fd.Pipe pipe = Fd.pipe()) {
                    probe.pass(pipe.readEnd(), pipe.writeEnd());
                }
            } else {
                byte[] bytes = new byte[random.nextInt(10)];
                random.nextBytes(bytes);
                WlSurface surface = any() instanceof WlSurface known ? known : null;
                probe.echo(new Probe.Echo(
                        random.nextInt(),
                        random.nextInt(),
                        random.nextDouble(-1000, 1000),
                        text(),
                        ByteBuffer.wrap(bytes),
                        surface));
            }
        }

        private String text() {
            return random.nextInt(5) == 0
                    ? null
                    : "aé語z".substring(random.nextInt(5)).repeat(random.nextInt(4));
        }

        private WaylandProxy any() {
            return objects.get(random.nextInt(objects.size()));
        }

        private void hear(WaylandProxy target, Object event) {
            events.add(target + " " + event);
        }

        private static String describe(Probe.Echo echo) {
            return echo + HexFormat.of().formatHex(echo.bytes().array());
        }
    }
}
