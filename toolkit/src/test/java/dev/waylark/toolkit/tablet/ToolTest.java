package dev.waylark.toolkit.tablet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1;
import dev.waylark.protocol.tablet.v2.ZwpTabletToolV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletV2;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.SeatRig;
import dev.waylark.toolkit.Window;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Feature("Tablets: pens and other tools")
class ToolTest {
    private final SeatRig rig = new SeatRig();
    private Tablets tablets;
    private Resource tabletSeat;
    private Resource tablet;
    private Resource pen;

    private final TabletListener recorder = new TabletListener() {
        @Override
        public void tabletAdded(Tablet added) {
            rig.heard.add("+" + added);
        }

        @Override
        public void tabletRemoved(Tablet removed) {
            rig.heard.add("-" + removed);
        }

        @Override
        public void toolAdded(TabletTool added) {
            rig.heard.add("+" + added);
        }

        @Override
        public void toolRemoved(TabletTool removed) {
            rig.heard.add("-tool");
        }

        @Override
        public void toolSampled(ToolSample s) {
            rig.heard.add((s.entered() ? "in " : "")
                    + (s.wentDown() ? "down " : "")
                    + (s.wasButtonPressed(ToolButtons.STYLUS) ? "press " : "")
                    + (s.wasButtonReleased(ToolButtons.STYLUS) ? "release " : "")
                    + (s.wentUp() ? "up " : "")
                    + (s.left() ? "out " : "")
                    + (s.isSynthetic() ? "synthetic " : "")
                    + s.x());
        }
    };

    @BeforeEach
    void plugIn() {
        rig.offer("zwp_tablet_manager_v2", 2);
        tablets = Tablets.open(rig.seat);
        tablets.addListener(recorder);
        tabletSeat = rig.newest("zwp_tablet_seat_v2");
        tablet = tabletSeat.create("tablet_added");
        tablet.send("done");
        pen = tabletSeat.create("tool_added");
        pen.send("done");
        rig.heard();
    }

    @AfterEach
    void close() {
        rig.close();
    }

    private void beginStroke() {
        pen.send("proximity_in", 7, tablet, rig.serverSurface);
        pen.send("motion", 10.0, 20.0);
        pen.send("pressure", 30000);
        pen.send("down", 8);
        pen.send("button", 9, ToolButtons.STYLUS, 1);
        pen.send("frame", 1000);
        assertThat(rig.heard()).containsExactly("in down press 10.0");
    }

    @Test
    void devicesAreAnnouncedOnceDescribed() {
        Resource second = tabletSeat.create("tablet_added");
        second.send("name", "Slate");
        second.send("id", 0x56a, 0x357);
        second.send("path", "/dev/input/event7");
        second.send("bustype", 5);
        Resource brush = tabletSeat.create("tool_added");
        brush.send("type", 0x144);
        brush.send("hardware_serial", 1, -2);
        brush.send("hardware_id_wacom", 0, 0x902);
        brush.send("capability", 2);
        brush.send("capability", 5);
        assertThat(rig.heard()).isEmpty();
        assertThat(tablets).hasToString("Tablets[1 tablets, 1 tools, 0 pads]");

        second.send("done");
        brush.send("done");
        assertThat(rig.heard())
                .containsExactly("+Tablet[\"Slate\" 056a:0357]", "+TabletTool[AIRBRUSH with [PRESSURE, SLIDER]]");
        assertThat(tablets.tablets().getLast().paths()).containsExactly("/dev/input/event7");
        assertThat(tablets.tablets().getLast().busType()).contains(ZwpTabletV2.Bustype.BLUETOOTH);
        TabletTool tool = tablets.tools().getLast();
        assertThat(tool.hardwareSerial()).hasValue(0x1_ffff_fffeL);
        assertThat(tool.wacomId()).hasValue(0x902);
        assertThat(tool.has(ZwpTabletToolV2.Capability.SLIDER)).isTrue();
        assertThat(tool.has(ZwpTabletToolV2.Capability.TILT)).isFalse();
        assertThat(tablets.tools().getFirst().hardwareSerial()).isEmpty();
    }

    @Test
    void aFrameIsOneSampleInRealUnits() {
        beginStroke();
        ToolSample sample = tablets.tools().getFirst().sample();
        long start = sample.timeNanos();
        pen.send("motion", 11.5, 21.25);
        pen.send("pressure", 65535);
        pen.send("distance", 13107);
        pen.send("tilt", -30.0, 45.5);
        pen.send("rotation", 270.0);
        pen.send("slider", -65535);
        pen.send("wheel", 15.0, 1);
        pen.send("wheel", 7.5, 0);
        assertThat(rig.heard()).isEmpty();
        assertThat(sample.x()).isEqualTo(10);

        pen.send("frame", 1005);
        assertThat(rig.heard()).containsExactly("11.5");
        assertThat(List.of(
                        sample.y(),
                        sample.pressure(),
                        sample.distance(),
                        sample.tiltX(),
                        sample.tiltY(),
                        sample.rotation(),
                        sample.slider(),
                        sample.wheelDegrees()))
                .containsExactly(21.25, 1.0, 0.2, -30.0, 45.5, 270.0, -1.0, 22.5);
        assertThat(sample.wheelClicks()).isEqualTo(1);
        assertThat(sample.timeNanos() - start).isEqualTo(5_000_000);
        assertThat(sample.wlSurface()).isSameAs(rig.surface);
        assertThat(sample.tablet()).isSameAs(tablets.tablets().getFirst());
        assertThat(sample.isButtonDown(ToolButtons.STYLUS)).isTrue();

        pen.send("frame", 1010);
        rig.heard();
        assertThat(sample.tiltY()).isEqualTo(45.5);
        assertThat(sample.wheelDegrees()).isZero();

        pen.send("button", 10, ToolButtons.STYLUS, 0);
        pen.send("up");
        pen.send("proximity_out");
        pen.send("frame", 1015);
        assertThat(rig.heard()).containsExactly("release up out 11.5");
        assertThat(sample.pressure()).isZero();
    }

    @Test
    void aChangeOfSurfaceWithinAFrameReleasesWhatWasHeld() {
        beginStroke();
        pen.send("proximity_out");
        pen.send("proximity_in", 11, tablet, rig.serverSurface);
        pen.send("motion", 1.0, 1.0);
        pen.send("frame", 1005);
        assertThat(rig.heard()).containsExactly("release up out synthetic 10.0", "in 1.0");
    }

    @Test
    void aToolRemovedInMidStrokeEndsTheStroke() {
        beginStroke();
        pen.send("motion", 99.0, 99.0);
        pen.send("removed");
        assertThat(rig.heard()).containsExactly("release up out synthetic 10.0", "-tool");
        assertThat(pen.isDestroyed()).isTrue();
        assertThat(tablets.tools()).isEmpty();
    }

    @Test
    void aTabletRemovedInMidStrokeEndsTheStrokeOnce() {
        beginStroke();
        tablet.send("removed");
        pen.send("up");
        pen.send("proximity_out");
        pen.send("frame", 1005);
        assertThat(rig.heard()).containsExactly("release up out synthetic 10.0", "-Tablet[\"\" 0000:0000, removed]");
        assertThat(tablet.isDestroyed()).isTrue();
    }

    @Test
    void aSeatRemovedInMidStrokeRemovesEverything() {
        beginStroke();
        rig.seatGlobal.remove();
        assertThat(rig.heard())
                .containsExactly("release up out synthetic 10.0", "-tool", "-Tablet[\"\" 0000:0000, removed]");
        assertThat(tablets.isClosed()).isTrue();
        assertThat(List.of(pen, tablet, tabletSeat)).allMatch(Resource::isDestroyed);
        assertThatIllegalStateException().isThrownBy(() -> Tablets.open(rig.seat));
    }

    @Test
    void aListenerThatThrowsStopsNeitherTheOthersNorTheRemoval() {
        beginStroke();
        tablets.removeListener(recorder);
        tablets.addListener(new TabletListener() {
            @Override
            public void toolSampled(ToolSample sample) {
                throw new ArithmeticException();
            }
        });
        tablets.addListener(recorder);
        pen.send("removed");
        assertThatThrownBy(rig::sync).isInstanceOf(ArithmeticException.class);
        assertThat(rig.heard()).containsExactly("release up out synthetic 10.0", "-tool");
    }

    @Test
    void closingFromAListenerIsTheLastThatIsHeard() {
        beginStroke();
        tablets.addListener(new TabletListener() {
            @Override
            public void toolSampled(ToolSample sample) {
                tablets.close();
            }
        });
        tablet.send("removed");
        assertThat(rig.heard()).hasSize(1);
        assertThat(List.of(pen, tablet, tabletSeat)).allMatch(Resource::isDestroyed);
    }

    @Test
    void theCursorIsSetWithTheSerialOfEachApproach() {
        TabletTool tool = tablets.tools().getFirst();
        assertThat(tool.setCursor(WpCursorShapeDeviceV1.Shape.CROSSHAIR)).isFalse();
        tool.setCursor(rig.surface, 3, 4);
        assertThat(rig.sent("zwp_tablet_tool")).isEmpty();
        beginStroke();
        tool.hideCursor();
        assertThat(rig.sent("zwp_tablet_tool"))
                .containsExactly("set_cursor(7, wl_surface, 3, 4)", "set_cursor(7, null, 0, 0)");

        rig.offer("wp_cursor_shape_manager_v1", 1);
        assertThat(tool.setCursor(WpCursorShapeDeviceV1.Shape.ALL_RESIZE)).isFalse();
        assertThat(tool.setCursor(WpCursorShapeDeviceV1.Shape.CROSSHAIR)).isTrue();
        pen.send("proximity_in", 20, tablet, rig.serverSurface);
        assertThat(rig.sent("wp_cursor_shape_device")).containsExactly("set_shape(7, 8)", "set_shape(20, 8)");

        tabletSeat.create("tool_added").send("done");
        rig.sync();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> tablets.tools().getLast().setCursor(rig.surface, 0, 0));
    }

    @Test
    void samplesAllocateNothing() {
        tablets.removeListener(recorder);
        double[] total = {0};
        tablets.addListener(new TabletListener() {
            @Override
            public void toolSampled(ToolSample sample) {
                total[0] += sample.pressure();
            }
        });
        long bytes = rig.steadyAllocation(() -> {
            pen.send("proximity_in", 7, tablet, rig.serverSurface);
            pen.send("down", 8);
            for (int i = 0; i < 30; i++) {
                pen.send("motion", 1.0 * i, 2.0);
                pen.send("pressure", 65535);
                pen.send("tilt", 1.0, 2.0);
                pen.send("button", 9, ToolButtons.STYLUS, i % 2);
                pen.send("frame", 1000 + i);
            }
            pen.send("proximity_out");
            pen.send("frame", 1030);
        });
        assertThat(bytes).isZero();
        assertThat(total[0]).isGreaterThanOrEqualTo(30);
    }

    @Test
    void eventsNameTheWindowThatTheyAreOn() {
        Window window = rig.toolkit.createWindow("Sheet", 32, 32);
        Resource sheet = rig.desktop.awaitWindow().surface();
        Resource pad = tabletSeat.create("pad_added");
        pad.send("done");
        pad.send("enter", 5, tablet, sheet);
        pen.send("proximity_in", 6, tablet, sheet);
        pen.send("frame", 999);
        rig.heard();
        ToolSample sample = tablets.tools().getFirst().sample();
        assertThat(sample.surface()).isSameAs(window);
        assertThat(tablets.pads().getFirst().surface()).isSameAs(window);

        pad.send("leave", 7, sheet);
        pen.send("proximity_out");
        pen.send("frame", 999);
        assertThat(rig.heard()).containsExactly("out 0.0");
        assertThat(sample.surface()).isSameAs(window);
        assertThat(tablets.pads().getFirst().surface()).isNull();
        beginStroke();
        assertThat(sample.surface()).isNull();
    }
}
