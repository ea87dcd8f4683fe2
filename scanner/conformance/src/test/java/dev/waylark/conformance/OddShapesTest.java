package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.WaylandProxy;
import dev.waylark.fixture.oddshapes.OddFactory;
import dev.waylark.fixture.oddshapes.OddItem;
import dev.waylark.protocol.extsessionlock.v1.ExtSessionLockV1;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.wlrforeigntoplevelmanagement.v1.ZwlrForeignToplevelHandleV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.Anchor;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Unusual shapes, written as a program would write them. */
class OddShapesTest {
    @AutoClose
    private final Rig rig = new Rig(Rig.FIXTURES.resolve("odd-shapes.xml"));

    @Test
    void aRequestCreatesAndDestroysAtOnce() {
        OddFactory factory = rig.bind(OddFactory.INTERFACE);

        OddItem item = factory.lastAct(ByteBuffer.allocate(3));

        assertThat(factory.isClosed()).isTrue();
        assertThat(rig.peer(item).origin().target().isDestroyed()).isTrue();
        assertThat(item.version()).isEqualTo(12).isGreaterThan(OddItem.INTERFACE.version());
    }

    @Test
    void ofSeveralDestructorsCloseSendsOnlyThePlainOne() {
        assertThat(sentByClosing(rig.bind(ExtSessionLockV1.INTERFACE))).containsExactly("ext_session_lock_v1.destroy");
        assertThat(sentByClosing(rig.bind(OddFactory.INTERFACE))).containsExactly("odd_factory.release");
        assertThat(sentByClosing(rig.display.bind(OddFactory.INTERFACE, OddFactory.RELEASE_SINCE - 1)))
                .isEmpty();
    }

    @Test
    void aRequestNamedCloseLeavesItsObjectOpen() {
        var window = rig.bind(ZwlrForeignToplevelHandleV1.INTERFACE);

        window.closeRequest();

        assertThat(rig.peer(window))
                .isSameAs(rig.compositor
                        .await("zwlr_foreign_toplevel_handle_v1.close")
                        .target());
        assertThat(window.isClosed()).isFalse();
    }

    @Test
    void enumsComeFromOtherInterfacesProtocolsAndModules() {
        rig.bind(OddFactory.INTERFACE)
                .importRequest(
                        "h", OddItem.ContentType.TOP, WlOutput.Transform.TRANSFORM_270, Anchor.TOP.or(Anchor.LEFT));
        rig.bind(WlSurface.INTERFACE).setBufferTransform(WlOutput.Transform.of(-3));
        rig.settle();

        assertThat(rig.compositor.await("odd_factory.import").arguments()).containsExactly("h", -1, 3, 5);
        assertThat(rig.compositor.await("wl_surface.set_buffer_transform").getInt("transform"))
                .isEqualTo(-3);
    }

    @Test
    void aVersionOfTwoDigitsIsChecked() {
        rig.bind(OddFactory.INTERFACE);
        OddFactory old = rig.display.bind(OddFactory.INTERFACE, OddFactory.IMPORT_SINCE - 1);

        assertThatThrownBy(() -> old.importRequest("h", OddItem.ContentType.TOP, WlOutput.Transform.NORMAL, Anchor.TOP))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("12");
    }

    @Test
    void aDestructorEventClosesItsObjectAfterTheHandler() {
        OddItem item = rig.bind(OddFactory.INTERFACE).first(null);
        List<Object> seen = new ArrayList<>();
        item.onEvent(event -> seen.addAll(List.of(event, item.isClosed())));

        rig.peer(item).send("done", 1);
        rig.display.roundtrip();

        assertThat(seen).containsExactly(new OddItem.Event.Done(OddItem.ContentType.CONTENT_TYPE_1), false);
        assertThat(item.isClosed()).isTrue();
        assertThat(OddItem.ContentType.DEFAULT).isSameAs(OddItem.ContentType.CONTENT_TYPE_1);
    }

    @Test
    void knownFlagsSurviveBesideAnUnknownBit() {
        WlSeat seat = rig.bind(WlSeat.INTERFACE);
        List<WlSeat.Capability> seen = new ArrayList<>();
        seat.setListener(new WlSeat.Listener() {
            @Override
            public void capabilities(WlSeat.Capability capabilities) {
                seen.add(capabilities);
            }
        });

        rig.peer(seat).send("capabilities", 0x45);
        rig.display.roundtrip();

        WlSeat.Capability flags = seen.getFirst();
        assertThat(flags.contains(WlSeat.Capability.POINTER.or(WlSeat.Capability.TOUCH)))
                .isTrue();
        assertThat(flags.contains(WlSeat.Capability.POINTER.or(WlSeat.Capability.KEYBOARD)))
                .isFalse();
        assertThat(flags.isKnown()).isFalse();
        assertThat(flags).isEqualTo(WlSeat.Capability.of(0x45)).hasToString("POINTER|TOUCH|0x40");
    }

    @Test
    void aNullStringAndAnEmptyOneStayDistinctBothWays() {
        WlDataOffer offer = rig.bind(WlDataOffer.INTERFACE);
        WlDataSource source = rig.bind(WlDataSource.INTERFACE);
        List<WlDataSource.Event> seen = new ArrayList<>();
        source.onEvent(seen::add);

        offer.accept(1, null);
        offer.accept(2, "");
        Resource peer = rig.peer(source);
        peer.send("target", (Object) null);
        peer.send("target", "");
        rig.display.roundtrip();

        assertThat(rig.compositor.requests("wl_data_offer.accept"))
                .map(r -> r.getString("mime_type"))
                .containsExactly(null, "");
        assertThat(seen).containsExactly(new WlDataSource.Event.Target(null), new WlDataSource.Event.Target(""));
    }

    private List<String> sentByClosing(WaylandProxy proxy) {
        Resource peer = rig.peer(proxy);
        proxy.close();
        rig.settle();
        return rig.compositor.requests().stream()
                .filter(r -> r.target() == peer)
                .map(Request::name)
                .toList();
    }
}
