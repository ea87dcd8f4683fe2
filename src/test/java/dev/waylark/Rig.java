package dev.waylark;

import dev.waylark.internal.connection.Connector;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Client;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.AfterEach;

/** A display on a scripted compositor with the core globals. A test class extends it, to have one for each test. */
public class Rig implements AutoCloseable {
    public final ScriptedCompositor compositor = startCompositor();
    public final Display display;
    public final Client client;
    public final WlCompositor surfaces;
    public final WlSeat seat;

    public Rig() {
        this(Connector.usualTransport());
    }

    public Rig(Transport transport) {
        display = Display.connect(compositor.socket(), transport);
        client = compositor.awaitClient();
        surfaces = display.bind(WlCompositor.INTERFACE, 6);
        seat = display.bind(WlSeat.INTERFACE, 7);
    }

    public static ScriptedCompositor startCompositor() {
        var started = ScriptedCompositor.start(
                Path.of(Rig.class.getResource("/probe.xml").getPath()));
        started.advertise("wl_compositor", 6);
        started.advertise("wl_seat", 7);
        started.advertise("wl_data_device_manager", 3);
        started.advertise("test_probe", 12);
        return started;
    }

    public final WlSurface surface() {
        return surfaces.createSurface();
    }

    public final Probe probe() {
        return display.bind(Probe.INTERFACE, 12);
    }

    public final WlDataDevice dataDevice(int version) {
        return display.bind(WlDataDeviceManager.INTERFACE, version).getDataDevice(seat);
    }

    /** Flushes, and returns the compositor's side of an object. It dispatches nothing. */
    public final Resource peer(WaylandProxy object) {
        display.flush();
        return compositor.awaitValue(
                object.toString(),
                () -> client.objects(object.type().name()).stream()
                        .filter(resource -> resource.id() == object.id())
                        .findFirst()
                        .orElse(null));
    }

    /** Creates a pointer that reports each motion's time, and returns the compositor's side of it. */
    public final Resource pointer(EventQueue queue, IntConsumer onMotion) {
        WlPointer pointer = queue.wrap(seat).getPointer();
        pointer.setListener(motions(onMotion));
        return peer(pointer);
    }

    public final Resource pointer(IntConsumer onMotion) {
        return pointer(display.defaultQueue(), onMotion);
    }

    public static WlPointer.Listener motions(IntConsumer onMotion) {
        return new WlPointer.Listener() {
            @Override
            public void motion(int time, double x, double y) {
                onMotion.accept(time);
            }
        };
    }

    /** Sends a motion for each time, in one write. */
    public final void move(Resource pointer, int... times) {
        compositor.batch(() -> {
            for (int time : times) {
                pointer.send("motion", time, 1.5, 2.5);
            }
        });
    }

    /** Makes a roundtrip, and returns the names of the requests recorded since the last call, without the syncs. */
    public final List<String> received() {
        display.roundtrip();
        List<String> names = recorded();
        compositor.clearRequests();
        return names;
    }

    public final List<String> recorded() {
        return compositor.requests().stream()
                .map(Request::name)
                .filter(name -> !name.equals("wl_display.sync"))
                .toList();
    }

    public final void dispatchUntil(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > Eventually.PATIENCE.toNanos()) {
                throw new AssertionError("gave up dispatching");
            }
            display.dispatch(Duration.ofMillis(20));
        }
    }

    public static int socketOf(Display display) {
        return display.defaultQueue().connection.transport.socket();
    }

    /** Flushes without waiting, and says whether the socket took everything. */
    public static boolean flushesAtOnce(Display display) {
        return display.defaultQueue().connection.outbox.tryFlush() == WireTransport.Flush.DONE;
    }

    /** The files in this process's memory whose path contains the text. */
    public static List<Path> mapped(String text) throws IOException {
        return Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains(text))
                .map(line -> Path.of(line.substring(line.indexOf('/'))))
                .distinct()
                .toList();
    }

    public static <T> List<T> log() {
        return new CopyOnWriteArrayList<>();
    }

    @AfterEach
    @Override
    public final void close() {
        Thread.interrupted();
        try (compositor) {
            // Otherwise a test that left the compositor deaf would cost the second that closing waits for it.
            if (client.isConnected()) {
                client.hangUp();
            }
            display.close();
        }
    }
}
