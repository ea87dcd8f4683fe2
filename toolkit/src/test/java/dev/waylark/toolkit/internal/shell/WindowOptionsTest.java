package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A window's shape, frame, opacity and click-through. */
@OnCompositors(width = 800, height = 600)
class WindowOptionsTest {
    private static final int BLUE = 0x0000ff;
    private static final int RED = 0xff0000;

    private RealCompositor compositor;
    private Desk desk;

    @BeforeEach
    void connect(RealCompositor running) {
        compositor = running;
        compositor.input().moveTo(799, 599);
        desk = new Desk(compositor);
    }

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    @Feature("Windows: aspect ratio")
    void keepsItsShapeWhoeverResizesIt() {
        Window window = desk.toolkit.createWindow("shape", 200, 200);
        window.setAspectRatio(2, 1);
        Rectangle area = desk.findClearOfEdges(window, BLUE);
        assertThat(area.getSize()).isEqualTo(new Dimension(200, 100));

        int x = area.x + 190;
        int y = area.y + 90;
        Seat seat = desk.press(window, x, y);
        window.startResize(seat, XdgToplevel.ResizeEdge.BOTTOM_RIGHT);
        desk.toolkit.roundtrip();
        int[] step = {0};
        desk.until("a dragged corner", () -> {
            compositor.input().moveTo(x + 40, y + 40 + step[0]++ % 2);
            Desk.paint(window, BLUE);
            return window.width() >= 239;
        });
        compositor.input().button(Buttons.LEFT, false);
        compositor.input().moveTo(799, 599);
        // sway may round the pointer down by a pixel.
        assertThat(desk.find(window, RED).getSize()).isIn(new Dimension(240, 120), new Dimension(239, 120));

        window.setFullscreen(true);
        desk.see("the screen filled", () -> Desk.paint(window, RED), image -> Pixels.bounds(image, RED).height == 600);
        window.setFullscreen(false);
        window.setAspectRatio(0, 0);
        window.setSize(150, 150);
        desk.see("a square", () -> Desk.paint(window, BLUE), image -> Pixels.bounds(image, BLUE).height == 150);
        assertThatIllegalArgumentException().isThrownBy(() -> window.setAspectRatio(16, 0));
    }

    @Test
    @Feature("Windows: turning the frame on and off")
    void itsFrameComesAndGoes() {
        Window backdrop = backdrop();
        if (compositor instanceof Sway sway) {
            sway.msg("for_window", "[title=framed]", "border", "normal");
        }
        Window window = Window.builder(desk.toolkit)
                .title("framed")
                .size(200, 150)
                .parent(backdrop)
                .open();
        for (boolean decorated : new boolean[] {true, false, true, false}) {
            window.setDecorated(decorated);
            desk.see(compositor.desktop() + " decorated " + decorated, () -> Desk.paint(window, BLUE), image -> {
                Rectangle area = Pixels.bounds(image, BLUE);
                return window.hasTitleBar() == decorated
                        && area.height == window.height()
                        && area.y > 10
                        && isRedAbove(image, area) != decorated;
            });
            assertThat(new Dimension(window.width(), window.height())).isEqualTo(new Dimension(200, 150));
        }
    }

    @Test
    @Feature("Windows: turning the frame on and off")
    @NotOn(value = "sway", because = "it maximises nothing")
    void aMaximisedWindowTakesTheRoomOfItsTitleBar() {
        Window window = Window.builder(desk.toolkit).maximized(true).open();
        int framed = desk.find(window, BLUE).height;

        window.setDecorated(false);
        desk.see("more room", () -> Desk.paint(window, RED), image -> Pixels.bounds(image, RED).height > framed);
        window.setDecorated(true);
        desk.see("the old room", () -> Desk.paint(window, BLUE), image -> Pixels.bounds(image, BLUE).height == framed);
    }

    @Test
    @Feature("Windows: click-through")
    void letsThePointerThroughAndCatchesItAgain() {
        Window backdrop = backdrop();
        Window window = Window.builder(desk.toolkit)
                .size(200, 150)
                .parent(backdrop)
                .decorated(false)
                .open();
        Rectangle area = desk.find(window, BLUE);
        int[] step = {0};
        for (boolean through : new boolean[] {true, false}) {
            window.setClickThrough(through);
            desk.until("the pointer, with click-through " + through, () -> {
                compositor.input().moveTo(area.x + 100 + step[0]++ % 2, area.y + 70);
                // Mutter 43 remembers what is under the pointer until it leaves that or the layout changes.
                window.setSize(200 + step[0] % 2, 150);
                Desk.paint(window, BLUE);
                return desk.toolkit.input().pointerSurface() == (through ? backdrop : window);
            });
        }
    }

    @Test
    @Feature("Windows: opacity")
    @Needs(value = "wp_alpha_modifier_v1", unstable = true)
    void fadesWithoutBeingDrawnAgain() {
        assertFades(Window.builder(desk.toolkit).transparent(true));
    }

    @Test
    @Feature("Windows: opacity")
    @Needs(value = "wp_alpha_modifier_v1", unstable = true)
    @NotOn(
            value = {"KWin", "Weston"},
            because = "it shows nothing behind a buffer that has no alpha")
    void fadesThoughItsPixelsHaveNoAlpha() {
        assertFades(Window.builder(desk.toolkit));
    }

    @Test
    void saysWhetherItCanFade() {
        Window window = desk.toolkit.createWindow("fade", 200, 150);

        assertThat(window.setOpacity(0.5)).isEqualTo(compositor.offers("wp_alpha_modifier_v1", 1));
        assertThatIllegalArgumentException().isThrownBy(() -> window.setOpacity(Double.NaN));
    }

    private void assertFades(Window.Builder options) {
        Window window = options.size(200, 150).parent(backdrop()).open();
        Rectangle area = desk.find(window, BLUE);

        assertThat(window.setOpacity(0.5)).isTrue();
        desk.see(compositor.desktop() + " half faded", image -> {
            int pixel = Pixels.at(image, area.x + 100, area.y + 70);
            // Compositors blend in different spaces.
            return Math.abs((pixel >> 16) - 155) < 45 && Math.abs((pixel & 0xff) - 155) < 45;
        });
        window.setOpacity(1);
        desk.see("opaque again", image -> Pixels.bounds(image, BLUE).equals(area));
    }

    /** A red window that every compositor's new windows open over. */
    private Window backdrop() {
        Window backdrop = Window.builder(desk.toolkit)
                .size(800, 600)
                .maximized(true)
                .decorated(false)
                .open();
        desk.find(backdrop, RED);
        return backdrop;
    }

    private static boolean isRedAbove(BufferedImage image, Rectangle area) {
        return Pixels.matches(image, area.x + area.width / 2, area.y - 4, RED);
    }
}
