package dev.waylark.examples;

import static dev.waylark.examples.ExampleRuns.example;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnCompositors(
        value = {Desktop.SWAY, Desktop.KWIN},
        width = 1200,
        height = 750)
class DesktopToolExamplesTest {
    private static final String LOCKS = "ext_session_lock_manager_v1";

    @Test
    @Feature("Desktop tools: list of windows")
    void windowListPrintsEachTitle(RealCompositor compositor) {
        try (Display display = Display.connect(compositor.socket())) {
            Toolkit toolkit = Toolkit.on(display);
            toolkit.createWindow("First", 100, 100);
            toolkit.createWindow("Second one", 100, 100);
            toolkit.roundtrip();
            Eventually.passes(() -> assertThat(example(compositor, WindowListExample.class)
                            .run()
                            .requireSuccess()
                            .out()
                            .lines())
                    .containsExactlyInAnyOrder("First", "Second one"));
        }
    }

    @Test
    @Feature("Desktop tools: watching the clipboard")
    void clipboardWatchPrintsEachNewText(RealCompositor compositor) {
        try (Child watch = example(compositor, ClipboardWatchExample.class).start();
                Child first = copy(compositor, "first")) {
            watch.awaitOutput("first");
            try (Child picture = copy(compositor, "--type", "image/png", "no text")) {
                // An owner exits when it is replaced.
                first.await();
                try (Child second = copy(compositor, "second")) {
                    picture.await();
                    watch.awaitOutput("second");
                    assertThat(second.isAlive()).isTrue();
                }
            }
            assertThat(watch.out().lines()).containsExactly("first", "second");
        }
    }

    @Test
    @Feature("Subsurfaces: input")
    void thePlayerPausesAndSeeksAtAScaleOfOneAndAHalf(RealCompositor compositor) {
        compositor.scale(1.5);
        try (Child player = example(compositor, PlayerExample.class).start()) {
            Rectangle video = Pixels.bounds(
                    compositor.awaitScreenshot("the player", shot -> {
                        Rectangle seen = Pixels.bounds(shot, PlayerExample.VIDEO);
                        return Math.abs(seen.width - 960) <= 2 && Math.abs(seen.height - 486) <= 2;
                    }),
                    PlayerExample.VIDEO);
            compositor.input().moveTo(video.x + 100, video.y + 50);
            compositor.input().click(Input.LEFT);
            player.awaitOutput("Paused");
            // The track runs from 40 to 624.
            compositor.input().moveTo(video.x + 332 * 3 / 2, video.y + video.height + 10);
            compositor.input().click(Input.LEFT);
            player.awaitOutput("Seeking to second 30");
            ExampleRuns.keep(
                    compositor.awaitScreenshot(
                            "half a track", shot -> Pixels.bounds(shot, PlayerExample.PLAYED).width > 400),
                    "player-" + compositor.desktop());
        }
    }

    @Test
    @Feature("Capture: a monitor, turned or scaled")
    void screenshotSavesTheScreenOrSaysWhyNot(RealCompositor compositor, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("screen.png");
        try (Display display = Display.connect(compositor.socket())) {
            Framebuffer frame = Toolkit.on(display).createWindow("Red", 100, 80).acquire();
            frame.fill(0xffff0000);
            frame.present();
            compositor.awaitArea(100, 80, 0xff0000);
            Outcome outcome = example(compositor, ScreenshotExample.class, file.toString())
                    .run();
            if (compositor.desktop() == Desktop.KWIN) {
                assertOneLine(outcome, "This compositor has no screen capture");
                assertThat(file).doesNotExist();
            } else {
                assertThat(outcome.requireSuccess().out()).contains("1200x750 of HEADLESS-1");
                assertThat(Pixels.count(ImageIO.read(file.toFile()), 0xff0000)).isEqualTo(100 * 80);
            }
        }
    }

    @Test
    @Needs(value = LOCKS, unstable = true)
    @Feature("Session lock: every monitor, and typed text")
    void lockCoversTwoOutputsAndOnlyEscapeUnlocks() {
        try (Sway sway = Sway.builder()
                .layout("us")
                .config("output * resolution 800x600")
                .start()) {
            sway.addOutput();
            sway.awaitPixel(1590, 10, Sway.BACKGROUND);
            try (Child crashing = example(sway, LockExample.class).start()) {
                awaitCover(sway);
                assertOneLine(example(sway, LockExample.class).run(), "The compositor refused");
                crashing.kill();
            }
            // sway paints a lock whose owner has gone red.
            sway.awaitScreenshot("an abandoned lock", shot -> !Pixels.matches(shot, 10, 10, LockExample.BACKGROUND));
            assertThat(Pixels.count(sway.screenshot(), Sway.BACKGROUND)).isLessThan(100);

            try (Child locker = example(sway, LockExample.class).start()) {
                awaitCover(sway);
                for (int key : new int[] {Keys.A, Keys.B, Keys.C, Keys.D, Keys.BACKSPACE}) {
                    sway.input().tap(key);
                }
                ExampleRuns.keep(
                        sway.awaitScreenshot(
                                "three dots on each",
                                shot -> Pixels.matches(shot, 420, 306, LockExample.DOT)
                                        && Pixels.matches(shot, 1220, 306, LockExample.DOT)),
                        "lock");
                sway.input().tap(Keys.ESCAPE);
                assertThat(locker.await().requireSuccess().out()).contains("after 3 characters");
            }
            sway.awaitPixel(1590, 10, Sway.BACKGROUND);
        }
    }

    @Test
    @NotOn(value = "sway", because = "newer releases have the protocol")
    @Feature("Session lock: refusal")
    void lockSaysWhenThereIsNoProtocol(RealCompositor compositor) {
        assertOneLine(example(compositor, LockExample.class).run(), "This compositor has no session lock");
    }

    static void assertOneLine(Outcome outcome, String start) {
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err().lines()).singleElement().asString().startsWith(start);
    }

    private static BufferedImage awaitCover(Sway sway) {
        return sway.awaitScreenshot(
                "both outputs locked", shot -> Pixels.count(shot, LockExample.BACKGROUND) > 1600 * 590);
    }

    private static Child copy(RealCompositor compositor, String... arguments) {
        return compositor
                .command("wl-copy", "--foreground")
                .arguments(arguments)
                .start();
    }
}
