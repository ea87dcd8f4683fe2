package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.testing.Child;
import dev.waylark.testing.CompositorExtension;
import dev.waylark.testing.Eventually;
import dev.waylark.testing.Pixels;
import dev.waylark.testing.Sway;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Seat;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SwayInputTest extends RealInputChecks {
    @RegisterExtension
    static final CompositorExtension<Sway> SWAY = CompositorExtension.of(() -> Sway.builder()
            .layout("us")
            .config("for_window [title=\"Drag and Drop\"] floating enable", "focus_follows_mouse no")
            .start());

    @Override
    Sway compositor() {
        return SWAY.get();
    }

    @Test
    void tradesThePrimarySelectionApartFromTheClipboard() {
        Clipboard primary = rig.input.primarySelection();
        rig.input.clipboard().setText("copied");
        primary.setText("selected");
        assertThat(wlPaste("--primary")).asString().isEqualTo("selected");
        assertThat(wlPaste()).asString().isEqualTo("copied");

        byte[] large = large();
        primary.set(Content.of(BINARY, large));
        assertThat(Arrays.mismatch(wlPaste("--primary", "--type", BINARY), large))
                .isEqualTo(-1);
        try (Child copy = wlCopy(large, "--primary", "--type", "image/png")) {
            rig.until("their selection", () -> primary.mimeTypes().contains("image/png") && copy.isAlive());
            assertThat(Arrays.mismatch(rig.await(primary.read("image/png")), large))
                    .isEqualTo(-1);
        }
        rig.input.clipboard().clear();
        rig.toolkit.roundtrip();
        assertThat(compositor().command("wl-paste").run().exitCode()).isNotZero();
    }

    @Test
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
    void releasesWhatAnUnpluggedDeviceHeldAndLocksTheNextOne() {
        rig.input.lockPointer(rig.window);
        user().key(Keys.W, true);
        rig.await("keyPressed W");
        compositor().unplugInput();
        rig.until(
                "no devices",
                () -> !rig.seat().keyboard().isPresent()
                        && !rig.seat().pointer().isPresent());
        assertThat(rig.input.isKeyDown(Keys.W)).isFalse();
        assertThat(rig.seat().pointer().isLocked()).isFalse();

        user().moveBy(1, 1);
        rig.until("the lock", rig.seat().pointer()::isLocked);
        user().tap(Keys.A);
        rig.await("keyReleased A");
    }

    @Test
    void showsAnImageCursorByItsHotspot() {
        int[] pixels = new int[31 * 31];
        Arrays.fill(pixels, 0xffffff00);
        rig.input.setCursor(rig.window, Cursor.image(31, 31, pixels, 10, 20));
        rig.until("the cursor", () -> Pixels.bounds(withCursor(), 0xffff00).equals(new Rectangle(390, 280, 31, 31)));
        rig.input.setCursor(rig.window, Cursor.HIDDEN);
        rig.until("no cursor", () -> Pixels.count(withCursor(), InputRig.COLOUR) == 800 * 600);
        rig.input.setCursor(rig.window, Cursor.CROSSHAIR);
        rig.until("a themed cursor", () -> Pixels.count(withCursor(), InputRig.COLOUR) < 800 * 600);
    }

    @Test
    void followsASecondSeat() {
        try (Sway own = Sway.builder().config("seat seat0 fallback true").start();
                InputRig two = new InputRig(own, window -> window)) {
            own.msg("seat second fallback false");
            two.await("seatAdded");
            dev.waylark.testing.Input devices = own.input();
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

    private BufferedImage withCursor() {
        try {
            byte[] png = compositor()
                    .command("grim", "-c", "-l", "0", "-")
                    .run()
                    .requireSuccess()
                    .outBytes();
            return javax.imageio.ImageIO.read(new java.io.ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
