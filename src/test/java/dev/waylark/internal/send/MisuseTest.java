package dev.waylark.internal.send;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.EventQueue;
import dev.waylark.Fd;
import dev.waylark.Global;
import dev.waylark.MissingGlobalException;
import dev.waylark.Probe;
import dev.waylark.Rig;
import dev.waylark.WaylandInterface;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlRegistry;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Meters;
import dev.waylark.spi.Binding;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Schema;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MisuseTest extends Rig {
    private static final ByteBuffer EMPTY = ByteBuffer.allocate(0);

    /** The call throws, sends nothing, and leaves the connection usable. */
    private void refused(Class<? extends Throwable> type, ThrowingCallable call, String... words) {
        received();
        assertThatThrownBy(call).isExactlyInstanceOf(type).hasMessageContainingAll(words);
        assertThat(received()).isEmpty();
    }

    private static Probe.Echo text(String text) {
        return new Probe.Echo(0, 0, 0, text, EMPTY, null);
    }

    @Test
    void aClosedObjectAsTargetOrArgument() {
        WlSurface closed = surface();
        WlPointer pointer = seat.getPointer();
        closed.close();

        refused(IllegalStateException.class, closed::commit, "wl_surface#" + closed.id(), "commit", "closed");
        refused(IllegalStateException.class, closed::frame, "frame", "Create a new one");
        refused(IllegalStateException.class, closed::destroy, "destroy");
        refused(IllegalStateException.class, closed::address, "address()");
        refused(IllegalStateException.class, () -> closed.onEvent(_ -> {}), "setListener()");
        refused(
                IllegalStateException.class,
                () -> pointer.setCursor(1, closed, 0, 0),
                "surface",
                "set_cursor",
                "closed");
    }

    @Test
    void anObjectOfAnotherDisplay() {
        WlSurface surface = surface();
        try (Display other = Display.connect(compositor.socket())) {
            WlRegion region = other.bind(WlCompositor.INTERFACE, 1).createRegion();
            other.roundtrip();

            refused(IllegalArgumentException.class, () -> surface.setInputRegion(region), "another display");
            refused(IllegalArgumentException.class, () -> other.defaultQueue().wrap(surface), "another display");
        }
    }

    @Test
    void nullWhereTheProtocolForbidsIt() {
        WlDataDeviceManager manager = display.bind(WlDataDeviceManager.INTERFACE, 3);
        WlDataSource source = manager.createDataSource();
        WlSurface surface = surface();
        Probe probe = probe();

        refused(NullPointerException.class, () -> manager.getDataDevice(null), "seat", "get_data_device");
        refused(NullPointerException.class, () -> source.offer(null), "mime_type");
        refused(NullPointerException.class, () -> surface.setBufferTransform(null), "transform");
        refused(NullPointerException.class, () -> probe.pass(null, null), "first");
        refused(NullPointerException.class, () -> probe.echo(new Probe.Echo(0, 0, 0, "", null, null)), "bytes");
        refused(NullPointerException.class, () -> surface.setListener(null), "listener");
    }

    @Test
    void aRequestAboveTheBoundVersion() {
        WlSurface old = display.bind(WlCompositor.INTERFACE, 3).createSurface();
        Probe ten = display.bind(Probe.INTERFACE, 10);
        Probe one = display.bind(Probe.INTERFACE, 1);

        refused(UnsupportedOperationException.class, () -> old.damageBuffer(0, 0, 1, 1), "version 4", "version 3");
        refused(UnsupportedOperationException.class, ten::late, "late", "version 11");
        refused(UnsupportedOperationException.class, one::destroy, "destroy");
        assertThat(one.isClosed()).isFalse();

        display.bind(Probe.INTERFACE, 11).late();
        assertThat(received()).endsWith("test_probe.late");
    }

    @Test
    void aMessageOver4096Bytes() {
        WlDataSource source = display.bind(WlDataDeviceManager.INTERFACE, 3).createDataSource();
        Probe probe = probe();

        refused(IllegalArgumentException.class, () -> source.offer("x".repeat(4084)), "offer", "4100", "4096");
        refused(IllegalArgumentException.class, () -> source.offer("é".repeat(2042)), "Shorten");
        refused(
                IllegalArgumentException.class,
                () -> probe.echo(new Probe.Echo(0, 0, 0, "x".repeat(2100), ByteBuffer.allocate(2100), null)),
                "4096");

        source.offer("x".repeat(4083));
        display.flush();
        assertThat(compositor.await("wl_data_source.offer").getString("mime_type"))
                .hasSize(4083);
    }

    @Test
    void aStringWithANul() {
        Probe probe = probe();
        refused(IllegalArgumentException.class, () -> probe.echo(text("ab\0c")), "text", "NUL at index 2");
    }

    @Test
    void aClosedFd() {
        Probe probe = probe();
        received();
        int before = Meters.openFds();
        try (Fd.Pipe pipe = Fd.pipe()) {
            pipe.writeEnd().close();
            refused(
                    IllegalStateException.class,
                    () -> probe.pass(pipe.readEnd(), pipe.writeEnd()),
                    "second",
                    "closed Fd");
        }
        assertThat(Meters.openFds()).isLessThanOrEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, 8388608, -8388608.01})
    void aFixedOutOfRange(double value) {
        Probe probe = probe();
        refused(
                IllegalArgumentException.class,
                () -> probe.echo(new Probe.Echo(0, 0, value, null, EMPTY, null)),
                "real");
    }

    @Test
    void aBindThatTheCompositorWouldRefuse() {
        WlRegistry registry = display.wlDisplay().getRegistry();
        Global global = display.globals(WlSeat.INTERFACE).getFirst();

        refused(IllegalArgumentException.class, () -> registry.bind(global.name(), WlSeat.INTERFACE, 8), "version 7");
        refused(IllegalArgumentException.class, () -> registry.bind(global.name(), WlShm.INTERFACE, 1), "wl_seat");
        refused(IllegalArgumentException.class, () -> registry.bind(global.name(), WlSeat.INTERFACE, 0), "version 0");
        refused(IllegalArgumentException.class, () -> registry.bind(99, WlSeat.INTERFACE, 1), "no global");
        refused(IllegalArgumentException.class, () -> display.bind(global, WlShm.INTERFACE, 1), "wl_shm", "wl_seat");
        refused(IllegalArgumentException.class, () -> display.bind(WlSeat.INTERFACE, 5, 4), "between versions 5 and 4");
        refused(MissingGlobalException.class, () -> display.bind(WlSeat.INTERFACE, 8, 9), "version 7", "version 8");
        refused(MissingGlobalException.class, () -> display.bind(WlShm.INTERFACE, 1), "wl_shm", "tryBind");
    }

    @Test
    void destroyingOrListeningThroughAWrapper() {
        WlSurface surface = surface();
        WlSurface wrapper = display.createQueue("other").wrap(surface);

        refused(IllegalStateException.class, wrapper::destroy, "wrapper");
        refused(IllegalStateException.class, () -> wrapper.onEvent(_ -> {}), "the object that it wraps");
        refused(IllegalStateException.class, () -> wrapper.onClose(() -> {}), "stands for");
        refused(IllegalStateException.class, () -> display.wlDisplay().onEvent(_ -> {}), "cannot have a listener");
        assertThat(surface.isClosed()).isFalse();
    }

    @Test
    void aRequestBuiltUnlikeItsSchema() {
        Probe probe = probe();

        refused(
                IllegalArgumentException.class,
                () -> probe.handle.request(2).putInt(1).putInt(2).send(),
                "schema");
        refused(IllegalArgumentException.class, () -> probe.handle.request(1).send(), "schema");
        refused(IllegalArgumentException.class, () -> probe.handle.request(4).create(Probe.INTERFACE), "schema");
        assertThatThrownBy(() -> probe.handle.request(5).send()).isInstanceOf(IndexOutOfBoundsException.class);
        refused(
                IllegalArgumentException.class,
                () -> probe.handle
                        .request(1)
                        .putInt(0)
                        .putInt(0)
                        .putFixed(0)
                        .putString(null)
                        .putArray(EMPTY)
                        .putObject(seat)
                        .send(),
                "Pass a wl_surface");
    }

    @Test
    void aSchemaThatLibwaylandWouldAbortOn() {
        WlRegistry registry = display.wlDisplay().getRegistry();
        Map<String, Consumer<Schema>> schemas = Map.of(
                "without an interface", schema -> schema.event("born").newId("id"),
                "more than one new_id",
                        schema -> schema.request("twins").newId("a").newId("b"),
                "more than 20 arguments",
                        schema -> {
                            schema.request("wide");
                            IntStream.range(0, 21).forEach(i -> schema.int32("a" + i));
                        });
        schemas.forEach((words, description) -> {
            var type = WaylandInterface.define("wl_seat", 1, new Binding<Probe>() {
                @Override
                public void describe(Schema schema) {
                    description.accept(schema);
                }

                @Override
                public Probe create(Handle handle) {
                    throw new AssertionError("created");
                }
            });
            refused(IllegalArgumentException.class, () -> registry.bind(2, type, 1), words);
        });
    }

    @Test
    void afterTheDisplayIsClosedCloseDoesNothingAndAllElseThrows() {
        WlSurface surface = surface();
        EventQueue queue = display.createQueue("other");
        display.close();

        surface.close();
        queue.close();
        display.close();
        display.wakeup();
        assertThat(List.of(surface.isClosed(), queue.isClosed(), display.isClosed()))
                .containsOnly(true);
        assertThat(display.toString()).contains("closed", "0 objects");
        List<ThrowingCallable> calls = List.of(
                surface::commit,
                surface::destroy,
                surface::frame,
                display::poll,
                display::dispatch,
                display::roundtrip,
                display::flush,
                display::address,
                display::fd,
                display::prepareRead,
                display::readInBackground,
                queue::poll,
                this::probe,
                () -> queue.wrap(surface),
                () -> display.execute(() -> {}),
                () -> display.onClose(() -> {}),
                () -> display.createQueue("late"),
                () -> display.dispatchInBackground(_ -> {}));
        for (ThrowingCallable call : calls) {
            assertThatIllegalStateException().isThrownBy(call).withMessageContaining("display is closed");
        }
    }
}
