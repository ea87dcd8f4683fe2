package dev.waylark.toolkit.tablet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.SeatRig;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Feature("Tablets: pads")
class PadTest {
    private final SeatRig rig = new SeatRig();
    private Tablets tablets;
    private TabletPad pad;
    private Resource tablet;
    private Resource device;
    private Resource left;
    private Resource right;
    private Resource ring;
    private Resource strip;
    private Resource dial;

    private final TabletListener recorder = new TabletListener() {
        @Override
        public void padRemoved(TabletPad removed) {
            rig.heard.add("removed");
        }

        @Override
        public void padLeft(TabletPad source) {
            rig.heard.add("left");
        }

        @Override
        public void padButtonPressed(PadButtonEvent event) {
            rig.heard.add("+" + event);
        }

        @Override
        public void padButtonReleased(PadButtonEvent event) {
            rig.heard.add("-" + event);
        }

        @Override
        public void ringMoved(PadSlideEvent event) {
            rig.heard.add(event + " " + event.delta());
        }

        @Override
        public void stripMoved(PadSlideEvent event) {
            rig.heard.add(event + " finger " + event.isFinger());
        }

        @Override
        public void dialTurned(PadDialEvent event) {
            rig.heard.add(event.value120() + " = " + event.detents());
        }
    };

    @BeforeEach
    void plugIn() {
        rig.offer("zwp_tablet_manager_v2", 2);
        tablets = Tablets.open(rig.seat);
        tablets.addListener(recorder);
        Resource seat = rig.newest("zwp_tablet_seat_v2");
        tablet = seat.create("tablet_added");
        tablet.send("done");
        device = seat.create("pad_added");
        device.send("buttons", 4);
        left = device.create("group");
        left.send("buttons", (Object) SeatRig.ints(0, 1));
        ring = left.create("ring");
        dial = left.create("dial");
        left.send("modes", 3);
        left.send("done");
        right = device.create("group");
        right.send("buttons", (Object) SeatRig.ints(2));
        strip = right.create("strip");
        right.send("done");
        device.send("done");
        device.send("enter", 5, tablet, rig.serverSurface);
        rig.sent("");
        pad = tablets.pads().getFirst();
    }

    @AfterEach
    void close() {
        rig.close();
    }

    private void turn(Resource control, String event, Object value) {
        control.send(event, value);
        control.send("frame", 1000);
    }

    @Test
    void describesItsGroups() {
        assertThat(pad.groups())
                .map(Object::toString)
                .containsExactly("PadGroup[0, mode 0 of 3, buttons [0, 1]]", "PadGroup[1, mode 0 of 1, buttons [2]]");
        assertThat(pad.groups().getFirst().dials()).singleElement().hasToString("PadControl[dial 0 of group 0]");
        assertThat(pad.groups().getFirst().strips()).isEmpty();
        assertThat(pad.tablet()).isSameAs(tablets.tablets().getFirst());
        assertThat(pad.wlSurface()).isSameAs(rig.surface);
    }

    @Test
    void feedbackGoesWithTheLatestSerialOfItsOwnGroup() {
        pad.setFeedback(0, "Undo");
        pad.setFeedback(2, "Redo");
        pad.setFeedback(3, "Reserved");
        pad.groups().getFirst().rings().getFirst().setFeedback("Zoom");
        pad.groups().getLast().strips().getFirst().setFeedback("Pan");
        assertThat(rig.sent("zwp_tablet")).isEmpty();

        left.send("mode_switch", 1000, 41, 0);
        right.send("mode_switch", 1000, 42, 0);
        assertThat(rig.sent("zwp_tablet"))
                .containsExactly(
                        "set_feedback(0, Undo, 41)",
                        "set_feedback(Zoom, 41)",
                        "set_feedback(2, Redo, 42)",
                        "set_feedback(Pan, 42)");

        tablets.addListener(new TabletListener() {
            @Override
            public void modeSwitched(PadGroup group) {
                group.rings().getFirst().setFeedback("Mode " + group.mode());
            }
        });
        left.send("mode_switch", 1000, 43, 2);
        assertThat(rig.sent("zwp_tablet")).containsExactly("set_feedback(Mode 2, 43)", "set_feedback(0, Undo, 43)");

        right.send("buttons", (Object) SeatRig.ints(2, 3));
        pad.groups().getFirst().dials().getFirst().setFeedback("é".repeat(3000));
        assertThat(rig.sent("zwp_tablet"))
                .containsExactly("set_feedback(" + "é".repeat(2000) + ", 43)", "set_feedback(3, Reserved, 42)");
        assertThatIllegalArgumentException().isThrownBy(() -> pad.setFeedback(4, "None"));
    }

    @Test
    void aRingTurnsTheShortWayAndStartsAfreshAfterAStop() {
        turn(ring, "angle", 350.0);
        turn(ring, "angle", 10.0);
        ring.send("stop");
        ring.send("frame", 1000);
        turn(ring, "angle", 90.0);
        assertThat(rig.heard())
                .containsExactly(
                        "PadEvent[ring 0 at 350.0, mode 0] 0.0", "PadEvent[ring 0 at 10.0, mode 0] 20.0",
                        "PadEvent[ring 0 stopped at 10.0, mode 0] 0.0", "PadEvent[ring 0 at 90.0, mode 0] 0.0");
    }

    @Test
    void aDialCountsDetentsOf120() {
        for (int value : new int[] {90, 60, -30, -240}) {
            turn(dial, "delta", value);
        }
        dial.send("delta", 60);
        turn(dial, "delta", 60);
        assertThat(rig.heard()).containsExactly("90 = 0", "60 = 1", "-30 = 0", "-240 = -2", "120 = 1");
    }

    @Test
    void removalInMidGestureLetsGoAndDestroysEveryPart() {
        left.send("mode_switch", 1000, 41, 1);
        device.send("button", 1000, 1, 1);
        strip.send("source", 1);
        turn(strip, "position", 65535);
        strip.send("position", 0);
        device.send("removed");
        assertThat(rig.heard())
                .containsExactly(
                        "+PadEvent[button 1, mode 1]",
                        "PadEvent[strip 0 at 1.0, mode 0] finger true",
                        "-PadEvent[button 1, mode 1, synthetic]",
                        "PadEvent[strip 0 stopped at 1.0, mode 0, synthetic] finger true",
                        "left",
                        "removed");
        assertThat(List.of(device, left, right, ring, strip, dial)).allMatch(Resource::isDestroyed);
        rig.sent("");
        pad.setFeedback(0, "Too late");
        assertThat(rig.sent("zwp_tablet")).isEmpty();
    }

    @Test
    void leavingReleasesButtonsOnce() {
        device.send("button", 1000, 0, 1);
        device.send("leave", 6, rig.serverSurface);
        device.send("button", 1001, 0, 0);
        assertThat(rig.heard())
                .containsExactly("+PadEvent[button 0, mode 0]", "-PadEvent[button 0, mode 0, synthetic]", "left");
        assertThat(pad.wlSurface()).isNull();
    }

    @Test
    void eventsAllocateNothing() {
        tablets.removeListener(recorder);
        tablets.addListener(new TabletListener() {});
        assertThat(rig.steadyAllocation(() -> {
                    for (int i = 0; i < 20; i++) {
                        device.send("button", 1000, 1, i % 2);
                        turn(ring, "angle", 1.0 * i);
                        turn(strip, "position", i);
                        turn(dial, "delta", 30);
                    }
                }))
                .isZero();
    }
}
