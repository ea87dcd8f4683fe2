package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Argb;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The program's size holds, whenever it was set. */
@OnCompositors(width = 800, height = 600)
@Feature("Windows: sizes")
class WindowSizeOnCompositorsTest {
    private static final int BLUE = 0x2060e0;
    private static final int RED = 0xe02020;
    private static final int GREEN = 0x20e020;

    /** The compositor has shown the size, and said all that it has to say of it, also when the focus goes and returns. */
    private static void assertHolds(Desk desk, Window window, int width, int height) {
        desk.see(
                "the size",
                () -> Desk.paint(window, BLUE),
                image -> Pixels.bounds(image, BLUE).getSize().equals(new Dimension(width, height)));
        try (Window other = desk.toolkit.createWindow("other", 100, 60)) {
            desk.until("the focus gone", () -> other.isActivated() && !window.isActivated());
        }
        assertThat(desk.find(window, GREEN).getSize()).isEqualTo(new Dimension(width, height));
    }

    @Test
    void aSizeSetStraightAfterOpeningHolds(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("early", 320, 240);
            window.setSize(260, 150);
            assertHolds(desk, window, 260, 150);
        }
    }

    @Test
    void aSizeSetDuringOrJustAfterFullscreenHolds(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("full", 320, 240);
            desk.find(window, RED);
            for (int width : new int[] {280, 240}) {
                window.setFullscreen(true);
                desk.until("fullscreen", window::isFullscreen);
                desk.find(window, RED);
                if (width == 280) {
                    window.setSize(width, 150);
                    window.setFullscreen(false);
                } else {
                    window.setFullscreen(false);
                    window.setSize(width, 150);
                }
                assertHolds(desk, window, width, 150);
            }
        }
    }

    @Test
    @Feature("Windows: maximised and fullscreen")
    @NotOn(value = "sway", because = "it maximises nothing")
    void aSizeSetWhileMaximisedHolds(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("large", 320, 240);
            desk.find(window, RED);
            window.setMaximized(true);
            desk.until("maximised", window::isMaximized);
            window.setSize(260, 150);
            assertThat(desk.find(window, RED).width).isEqualTo(800);

            window.setMaximized(false);
            assertHolds(desk, window, 260, 150);
        }
    }

    @Test
    void aWindowWithLimitsFillsTheScreenAndGetsThemBack(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            for (Window.Builder limited : List.of(
                    Window.builder(desk.toolkit).resizable(false),
                    Window.builder(desk.toolkit).sizeLimits(0, 0, 400, 300),
                    Window.builder(desk.toolkit).resizable(false).fullscreen(true))) {
                try (Window window = limited.size(320, 240).open()) {
                    desk.find(window, RED);
                    window.setFullscreen(true);
                    desk.see(
                            "the screen filled",
                            () -> Desk.paint(window, RED),
                            image -> Pixels.bounds(image, RED).equals(new Rectangle(800, 600)));
                    window.setFullscreen(false);
                    assertHolds(desk, window, 320, 240);
                }
            }
        }
    }

    /** The toolkit cannot commit the lifted limits here. The test commits as a driver would. */
    @Test
    @Tag("libwayland")
    void aFixedWindowThatADriverPresentsFillsTheScreen(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window =
                    Window.builder(desk.toolkit).size(320, 240).resizable(false).open();
            desk.find(window, BLUE);
            window.vulkan();
            window.setFullscreen(true);

            desk.see(
                    "the screen filled",
                    () -> {
                        try (ShmBuffer frame = ShmBuffer.create(
                                Inside.globals(desk.toolkit).shm(),
                                window.width(),
                                window.height(),
                                WlShm.Format.XRGB8888)) {
                            Argb.fill(frame.pixels(), 0xff000000 | RED);
                            frame.attachTo(window.wlSurface());
                            window.wlSurface().damage(0, 0, window.width(), window.height());
                            window.wlSurface().commit();
                        }
                    },
                    image -> Pixels.bounds(image, RED).equals(new Rectangle(800, 600)));
        }
    }

    @Test
    @Needs("xdg_wm_base:4")
    @NotOn(
            value = {"sway", "Weston"},
            because = "it sends no bounds")
    void aWindowThatIsTooLargeOpensWithinTheScreen(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("huge", 1920, 1080);

            assertThat(window.hasTitleBar()).isTrue();
            assertThat(window.width()).isBetween(700, 800);
            assertThat(window.height()).isBetween(500, 580);
        }
    }
}
