package dev.waylark.internal.transport.libwayland;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.Forked;
import dev.waylark.LogCapture;
import dev.waylark.OtherLibrary;
import dev.waylark.Rig;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("libwayland")
class BorrowTest {
    private final ScriptedCompositor compositor = Rig.startCompositor();
    private final OtherLibrary owner = new OtherLibrary(compositor.socket());
    private final long address = owner.createSurface();
    private final Display display = Display.borrow(owner.display.address());
    private final List<Object> events = Rig.log();

    @AfterEach
    void close() {
        try (compositor;
                owner) {
            display.close();
        }
    }

    @Test
    void aBorrowedSurfaceMakesRequestsWhoseEventsComeToOurQueueAlone() {
        compositor.on("wl_surface.frame", frame -> frame.created().send("done", 7));
        WlSurface surface = display.borrow(WlSurface.INTERFACE, address);
        surface.frame().onEvent(events::add);

        assertThat(owner.roundtrip()).isTrue();
        assertThat(events).isEmpty();
        assertThat(display.poll()).isEqualTo(1);
        assertThat(events).containsExactly(new WlCallback.Event.Done(7));
        assertThat(surface).isSameAs(display.borrow(WlSurface.INTERFACE, address));
        assertThat(surface).hasToString("wl_surface#" + owner.id(address) + " (version 4, borrowed)");
    }

    @Test
    void anotherLibrarysSurfaceIsNullInEventsUnlessBorrowed() {
        display.bind(WlSeat.INTERFACE, 7).getPointer().onEvent(events::add);
        display.roundtrip();
        Runnable leave = () -> {
            compositor.awaitObject("wl_pointer").send("leave", 1, compositor.awaitObject("wl_surface"));
            display.roundtrip();
        };
        leave.run();
        WlSurface surface = display.borrow(WlSurface.INTERFACE, address);
        leave.run();
        surface.close();
        leave.run();

        assertThat(events)
                .extracting(event -> ((WlPointer.Event.Leave) event).surface())
                .containsExactly(null, surface, null);
    }

    @Test
    void aBorrowedObjectCannotBeDestroyedOrListenedTo() {
        WlSurface surface = display.borrow(WlSurface.INTERFACE, address);

        assertThatIllegalStateException().isThrownBy(surface::destroy).withMessageContaining("borrowed");
        assertThatIllegalStateException()
                .isThrownBy(() -> surface.onEvent(_ -> {}))
                .withMessageContaining("owns it");
        assertThatExceptionOfType(UnsupportedOperationException.class).isThrownBy(() -> surface.offset(1, 1));
    }

    @Test
    void closingDestroysOurObjectsAndLeavesTheOwnersAndItsConnection() {
        display.borrow(WlSurface.INTERFACE, address);
        WlSeat seat = display.bind(WlSeat.INTERFACE, 7);
        display.createQueue("other").wrap(seat).getPointer();
        display.bind(WlDataDeviceManager.INTERFACE, 3).getDataDevice(seat).onEvent(events::add);
        display.roundtrip();
        compositor.awaitObject("wl_data_device").create("data_offer");
        display.roundtrip();
        compositor.awaitObject("wl_data_device").create("data_offer").send("offer", "text/plain");
        display.close();

        compositor.advertise("wl_output", 4);
        OtherLibrary.commit(address);
        assertThat(owner.roundtrip()).isTrue();
        assertThat(compositor.requests("wl_surface.commit")).hasSize(1);
        assertThat(compositor.awaitClient().objects())
                .extracting(Resource::interfaceName)
                .contains("wl_surface")
                .doesNotContain("wl_seat", "wl_pointer", "wl_data_device", "wl_data_offer");
    }

    @Test
    void theOwnersBlockingCallsGoOnWhileWeDispatchInTheBackground() {
        display.dispatchInBackground(events::add);
        for (int i = 0; i < 200; i++) {
            display.wlDisplay().sync().onEvent(events::add);
            assertThat(owner.roundtrip()).isTrue();
        }
        display.roundtrip();

        assertThat(events).hasSize(200).hasOnlyElementsOfType(WlCallback.Event.Done.class);
    }

    @Test
    void libwaylandsLinesForTheOwnersCallsGoToTheSystemLogger() {
        try (var logged = new LogCapture()) {
            compositor.awaitObject("wl_surface").sendShort("enter");

            assertThat(owner.roundtrip()).isFalse();
            assertThat(logged.lines).singleElement().asString().contains("message too short");
        }
        assertThatExceptionOfType(ConnectionException.class).isThrownBy(() -> Display.borrow(owner.display.address()));
    }

    @Test
    void aLineAboutTheOwnersConnectionExplainsNoLaterOnesFailure() {
        try (var _ = new LogCapture();
                Fd.Pipe pipe = Fd.pipe()) {
            compositor.awaitObject("wl_surface").sendShort("enter");
            assertThat(owner.roundtrip()).isFalse();

            assertThatThrownBy(() -> Display.connect(pipe.writeEnd())).hasMessageNotContaining("too short");
        }
    }

    @Test
    void badAddressesAreRefused() {
        Forked.against(compositor, BorrowTest.class, "borrowBadAddresses");
    }

    static void borrowBadAddresses() {
        try (Arena arena = Arena.ofConfined();
                Display display = Display.connect();
                Display other = Display.connect()) {
            WlSeat seat = display.bind(WlSeat.INTERFACE, 7);
            long zeros = arena.allocate(256).address();
            long ones = arena.allocate(256).fill((byte) 1).address();
            MemorySegment loop = arena.allocate(256, 8);
            loop.set(ValueLayout.JAVA_LONG, 0, loop.address());
            for (long bad : new long[] {
                0, 1, -1, 4096, Long.MAX_VALUE, 1L << 46, zeros, ones, loop.address(), seat.address() + 1
            }) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Display.borrow(bad))
                        .withMessageContaining("no wl_display");
                assertThatIllegalArgumentException().isThrownBy(() -> display.borrow(WlSeat.INTERFACE, bad));
            }
            assertThatIllegalArgumentException().isThrownBy(() -> Display.borrow(seat.address()));
            assertThatThrownBy(() -> other.borrow(WlSurface.INTERFACE, seat.address()))
                    .hasMessageContaining("it is a wl_seat");
            assertThatThrownBy(() -> other.borrow(WlSeat.INTERFACE, seat.address()))
                    .hasMessageContaining("another display");
            assertThatThrownBy(() -> display.borrow(WlSeat.INTERFACE, seat.address()))
                    .hasMessageContaining("own wl_seat");
            display.roundtrip();
        }
    }
}
