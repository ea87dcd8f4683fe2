package dev.waylark.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A scripted desktop with one seat and a client on it, for the helpers that extend a seat. */
public final class SeatRig implements AutoCloseable {
    public final ScriptedDesktop desktop = ScriptedDesktop.start();
    public final ScriptedCompositor server = desktop.compositor();
    public final ScriptedGlobal seatGlobal = desktop.addSeat();
    public final Display display;
    public final Toolkit toolkit;
    public final Seat seat;
    public final WlSurface surface;
    public final Resource serverSurface;

    /** What listeners heard, as text. */
    public final List<String> heard = new ArrayList<>();

    public SeatRig() {
        display = Display.connect(desktop.socket());
        toolkit = Toolkit.on(display);
        seat = toolkit.seats().getFirst();
        surface = display.bind(WlCompositor.INTERFACE, 4).createSurface();
        serverSurface = newest("wl_surface");
    }

    public void offer(String global, int version) {
        server.advertise(global, version);
        sync();
    }

    /** Lets events, what answers them, and delayed destructors all arrive. */
    public void sync() {
        for (int i = 0; i < 3; i++) {
            toolkit.roundtrip();
        }
    }

    public Resource newest(String interfaceName) {
        sync();
        return server.awaitObject(interfaceName);
    }

    /** Takes what has been heard since the last time. */
    public List<String> heard() {
        sync();
        List<String> lines = List.copyOf(heard);
        heard.clear();
        return lines;
    }

    /** Takes the requests since the last time on interfaces with a prefix, as {@code name(arguments)}. */
    public List<String> sent(String prefix) {
        sync();
        List<String> lines = server.requests().stream()
                .filter(request -> request.name().startsWith(prefix))
                .map(request -> request.name().replaceAll(".*\\.", "")
                        + request.arguments().stream().map(SeatRig::show).collect(Collectors.joining(", ", "(", ")")))
                .toList();
        server.clearRequests();
        return lines;
    }

    /** The fewest bytes that dispatching a round of events allocates, once it is warm. Each round must be dispatched. */
    public long steadyAllocation(Runnable sendRound) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 12; round++) {
            server.batch(sendRound);
            server.awaitValue(
                    "the round to be written", () -> server.clients().getFirst().backlog() == 0 ? true : null);
            int[] dispatched = {0};
            least = Math.min(least, Meters.allocatedBytes(() -> dispatched[0] = display.poll()));
            assertThat(dispatched[0]).isGreaterThan(100);
            sync();
        }
        return least;
    }

    public static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    private static String show(Object argument) {
        return argument instanceof Resource object
                ? object.interfaceName()
                : argument instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(argument);
    }

    @Override
    public void close() {
        try (desktop) {
            display.close();
        }
    }
}
