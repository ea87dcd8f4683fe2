package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.RealInput;
import dev.waylark.toolkit.Seat;
import org.junit.jupiter.api.Test;

/** What only sway can be made to do. */
@OnCompositors(value = Desktop.SWAY, width = 800, height = 600)
class SwayInputTest extends RealInput {
    private Sway compositor() {
        return (Sway) compositor;
    }

    @Test
    @Feature("Transfers: the clipboard")
    void servesTheClipboardWhileItsWindowGetsNoFrames() {
        rig.input.clipboard().setText("still here");
        rig.toolkit.roundtrip();
        compositor().msg("workspace elsewhere");
        try {
            rig.until("frames to stop", () -> {
                rig.window.acquire().present();
                return !rig.window.awaitFrame();
            });
            try (Child paste = compositor().command("wl-paste", "--no-newline").start()) {
                Eventually.until("wl-paste to end", () -> !rig.window.awaitFrame() && !paste.isAlive());
                assertThat(paste.await().out()).isEqualTo("still here");
            }
        } finally {
            compositor().msg("workspace back_and_forth");
        }
    }

    @Test
    @Feature("Input: unplugging, and a second seat")
    void releasesWhatAnUnpluggedDeviceHeldAndLocksTheNextOne() {
        pointAt(100, 100);
        rig.input.lockPointer(rig.window);
        compositor.input().key(Keys.W, true);
        rig.await("keyPressed W");
        compositor().unplugInput();
        rig.until(
                "no devices",
                () -> !rig.seat().keyboard().isPresent()
                        && !rig.seat().pointer().isPresent());
        assertThat(rig.input.isKeyDown(Keys.W)).isFalse();
        assertThat(rig.seat().pointer().isLocked()).isFalse();

        compositor.input().moveBy(1, 1);
        rig.until("the lock", rig.seat().pointer()::isLocked);
        compositor.input().tap(Keys.A);
        rig.await("keyReleased A");
    }

    @Test
    @Feature("Input: unplugging, and a second seat")
    void followsASecondSeat() {
        try (Sway own = Sway.builder().config("seat seat0 fallback true").start();
                InputRig two = new InputRig(own, window -> window)) {
            own.msg("seat second fallback false");
            two.await("seatAdded");
            dev.waylark.testing.internal.input.Input devices = own.input();
            two.until(
                    "a keyboard",
                    () -> two.toolkit.seats().stream()
                            .anyMatch(seat -> seat.keyboard().focus() != null));
            devices.key(Keys.A, true);
            two.await("keyPressed A");
            assertThat(two.toolkit.seats()).extracting(Seat::name).containsExactly("seat0", "second");
            assertThat(two.toolkit.seats())
                    .filteredOn(seat -> seat.isKeyDown(Keys.A))
                    .containsExactly(two.seat());
        }
    }
}
