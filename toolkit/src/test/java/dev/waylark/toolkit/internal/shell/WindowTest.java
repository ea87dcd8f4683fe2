package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.timing.FramePacing;
import java.awt.Dimension;
import java.awt.Rectangle;
import org.junit.jupiter.api.Test;

/** A window's coming and going, on every real compositor. */
@OnCompositors(width = 800, height = 600)
class WindowTest {
    private static final int BLUE = 0x2060e0;
    private static final int RED = 0xe02020;
    private static final int GREEN = 0x20e020;

    @Test
    @Feature("Windows: opening")
    void showsUpBeforeTheProgramDrawsOrDispatches(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            // A desktop may be black, or have a black bar.
            Window behind = Window.builder(desk.toolkit)
                    .decorated(false)
                    .maximized(true)
                    .open();
            desk.find(behind, BLUE);
            int black = Pixels.count(compositor.screenshot(), 0x000000);
            Window window = Window.builder(desk.toolkit)
                    .title("blank")
                    .size(220, 140)
                    .decorated(false)
                    .open();

            compositor.awaitScreenshot("a black window", shot -> Pixels.count(shot, 0x000000) == black + 220 * 140);
            assertThat(window.needsRedraw()).isTrue();
            window.close();
            compositor.awaitScreenshot("no window", shot -> Pixels.count(shot, 0x000000) == black);
        }
    }

    @Test
    @Feature("Windows: hiding and showing")
    void hidesAndComesBackWithItsLastFrame(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("peekaboo", 220, 140);
            desk.find(window, BLUE);
            for (int colour : new int[] {RED, GREEN}) {
                window.hide();
                assertThat(window.isShown()).isFalse();
                desk.see("nothing", image -> Pixels.count(image, BLUE) + Pixels.count(image, RED) == 0);
                Desk.paint(window, colour);
                window.show();
                desk.see(
                        "it back",
                        image -> Pixels.bounds(image, colour).getSize().equals(new Dimension(220, 140)));
            }
        }
    }

    @Test
    @Feature("Windows: opening")
    void aTitleThatIsTooLongIsCutBetweenCharacters(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("x".repeat(4084), 200, 100);
            assertThat(window.title()).isEqualTo("x".repeat(4083));
            window.setTitle("😀".repeat(2000));
            desk.toolkit.roundtrip();
            assertThat(window.title()).isEqualTo("😀".repeat(1020));
        }
    }

    @Test
    @Feature("Windows: hiding with frames queued")
    @Needs(value = "wp_fifo_manager_v1", unstable = true)
    void comesBackWhileFramesAreStillQueued(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("queued", 220, 140);
            FramePacing.open(window).setFifo(true);
            for (int colour : new int[] {RED, GREEN, BLUE}) {
                for (int i = 0; i < 10; i++) {
                    Desk.paint(window, colour);
                }
                window.hide();
                window.show();
                desk.see(
                        "it back",
                        image -> Pixels.bounds(image, colour).getSize().equals(new Dimension(220, 140)));
            }
        }
    }

    @Test
    @Feature("Windows: maximised and fullscreen")
    void keepsItsStateThroughHiding(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            // sway answers differently while it is still busy with another window.
            desk.toolkit.createWindow("brief", 100, 100).close();
            Window window =
                    Window.builder(desk.toolkit).size(220, 140).fullscreen(true).open();
            desk.until("fullscreen", () -> window.isFullscreen() && window.width() == 800);
            assertThat(desk.find(window, BLUE)).isEqualTo(new Rectangle(800, 600));

            window.hide();
            window.show();
            desk.until("fullscreen again", () -> window.isFullscreen() && window.width() == 800);
            assertThat(desk.find(window, RED)).isEqualTo(new Rectangle(800, 600));

            window.setFullscreen(false);
            desk.until("floating", () -> !window.isFullscreen());
            assertThat(desk.find(window, GREEN).getSize()).isEqualTo(new Dimension(220, 140));
        }
    }
}
