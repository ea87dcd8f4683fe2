package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What takes one compositor's own means or habits: sway's commands and tiles, and Weston's shells. */
class WindowOnSwayAndWestonTest {
    private static final int BLUE = 0x2060e0;
    private static final int RED = 0xe02020;
    private static final int GREEN = 0x20e020;

    @RegisterExtension
    static final CompositorExtension<RealCompositor> SWAY = CompositorExtension.of(() -> Desk.floating("sway", 1));

    @RegisterExtension
    static final CompositorExtension<RealCompositor> WESTON = CompositorExtension.of(() -> Desk.floating("weston", 1));

    @RegisterExtension
    static final CompositorExtension<RealCompositor> WESTON_WITH_INPUT = CompositorExtension.of(Weston::startOnXvfb);

    private static String tree() {
        return ((Sway) SWAY.get()).msg("-t", "get_tree");
    }

    @Test
    void westonGetsOurTitleBar() {
        try (Desk desk = new Desk(WESTON.get())) {
            Window window = desk.toolkit.createWindow("A title bar", 300, 200);
            assertThat(window.hasTitleBar()).isTrue();
            List<String> heard = new ArrayList<>();
            window.addListener(new SurfaceListener() {
                @Override
                public void resized(AppSurface surface) {
                    heard.add(surface.width() + " wide, maximised " + window.isMaximized());
                }
            });

            window.setMaximized(true);
            desk.until("maximised", window::isMaximized);

            assertThat(heard).containsExactly("400 wide, maximised true");
            Rectangle content = desk.find(window, BLUE);
            assertThat(content.y).isBetween(16, 60).isEqualTo(300 - window.height());
            BufferedImage bar = desk.see("title bar", image -> true).getSubimage(0, 0, 400, content.y);
            // The bar may have the desktop's colour, so look for the title in the middle and the buttons at the right.
            int plain = Pixels.at(bar, 2, 2);
            for (int x : new int[] {150, 300}) {
                assertThat(Pixels.count(bar.getSubimage(x, 0, 100, content.y), plain))
                        .isBetween(50 * content.y, 100 * content.y - 40);
            }

            window.setMaximized(false);
            desk.until("restored", () -> window.width() == 300 && window.height() == 200);
        }
    }

    @Test
    void theTitleBarFitsAWindowThatStartsMaximisedOrComesBackSo() {
        try (Desk desk = new Desk(WESTON.get())) {
            Window window = Window.builder(desk.toolkit).maximized(true).open();
            Rectangle content = desk.find(window, BLUE);
            assertThat(content.y).isPositive().isEqualTo(300 - content.height);

            window.setFullscreen(true);
            desk.until("fullscreen", () -> window.height() == 300);
            // Weston takes up a state only with a new buffer, and ignores a request for the one that it has.
            assertThat(desk.find(window, GREEN)).isEqualTo(new Rectangle(400, 300));
            window.setFullscreen(false);
            desk.until("maximised again", () -> !window.isFullscreen());
            assertThat(desk.find(window, RED)).isEqualTo(content);

            window.hide();
            window.show();
            assertThat(desk.find(window, GREEN)).isEqualTo(content);
        }
    }

    @Test
    void aPropertyTurnsOurFrameOff() {
        System.setProperty("waylark.libdecor", "false");
        try (Desk desk = new Desk(WESTON.get())) {
            assertThat(desk.toolkit.createWindow("plain", 100, 100).hasTitleBar())
                    .isFalse();
        } finally {
            System.clearProperty("waylark.libdecor");
        }
    }

    @Test
    @Tag("libwayland")
    void aBorrowedDisplayGetsAWindowWithOurFrame() {
        try (Desk desk = new Desk(WESTON.get());
                Display borrowed = Display.borrow(desk.display.address());
                Toolkit guest = Toolkit.on(borrowed)) {
            Window window = guest.createWindow("guest", 120, 80);
            Desk.paint(window, RED);
            assertThat(window.hasTitleBar()).isTrue();
            WESTON.get().awaitArea(120, 80, RED);
        }
    }

    @Test
    void swaySeesTheProperties() {
        Sway sway = (Sway) SWAY.get();
        try (Desk desk = new Desk(sway)) {
            Window window = Window.builder(desk.toolkit)
                    .title("first")
                    .appId("org.example.One")
                    .size(200, 100)
                    .sizeLimits(150, 80, 320, 240)
                    .open();
            assertThat(window.hasTitleBar()).isTrue();
            window.setTitle("Grüße");
            window.setIdleInhibited(true);
            desk.find(window, BLUE);
            assertThat(tree()).contains("\"Grüße\"", "\"org.example.One\"", "\"inhibit_idle\": true");

            window.setIdleInhibited(false);
            sway.msg("resize set 700 500");
            desk.until("the largest size", () -> window.width() == 320 && window.height() == 240);
            assertThat(tree()).doesNotContain("\"inhibit_idle\": true");

            sway.msg("kill");
            desk.until("the request to close", window::isCloseRequested);
            assertThat(window.isClosed()).isFalse();
        }
    }

    @Test
    void severalWindowsShareTheScreenAndAnswerWithoutRedrawing() {
        try (Sway sway = Sway.start();
                Desk desk = new Desk(sway)) {
            Window left = desk.toolkit.createWindow("left", 100, 100);
            desk.until("tiled", () -> left.width() == 800);
            Desk.paint(left, RED);
            Window right = desk.toolkit.createWindow("right", 100, 100);
            desk.until("both tiled", () -> left.width() == 400 && right.width() == 400);
            Desk.paint(right, GREEN);

            desk.see("halves", image -> Pixels.count(image, RED) == 240_000 && Pixels.count(image, GREEN) == 240_000);
            assertThat(left.needsRedraw()).isTrue();
            assertThat(left.hasState(XdgToplevel.State.TILED_LEFT)).isTrue();
            assertThat(desk.toolkit.surfaces()).containsExactly(left, right);
        }
    }

    @Test
    void theSameWindowRunsOnTheFullscreenShell() {
        try (Weston weston = Weston.builder()
                        .shell("fullscreen-shell")
                        .onXvfb()
                        .size(400, 300)
                        .scale(2)
                        .start();
                Desk desk = new Desk(weston)) {
            Window window = desk.toolkit.createWindow("kiosk", 100, 100);
            assertThat(window.zwpFullscreenShellV1()).isPresent();
            assertThat(window.xdgToplevel()).isEmpty();
            assertThat(window.isFullscreen()).isTrue();
            assertThat(desk.find(window, BLUE)).isEqualTo(new Rectangle(800, 600));

            window.hide();
            desk.see("nothing", image -> Pixels.count(image, BLUE) == 0);
            window.show();
            desk.see("it back", image -> Pixels.count(image, BLUE) > 470_000);

            try (Window second = desk.toolkit.createWindow("second", 100, 100)) {
                desk.find(second, RED);
            }
            desk.see("the first again", image -> Pixels.count(image, BLUE) > 470_000);
            window.setSize(200, 100);
            assertThat(desk.find(window, GREEN).getSize()).isEqualTo(new Dimension(400, 200));
        }
    }

    @Test
    void theFramesButtonAsksToClose() {
        var mouse = WESTON_WITH_INPUT.get().input();
        try (Desk desk = new Desk(WESTON_WITH_INPUT.get())) {
            Window window = desk.toolkit.createWindow("closable", 300, 200);
            window.addListener(new SurfaceListener() {
                @Override
                public void closeRequested(AppSurface surface) {
                    surface.close();
                }
            });
            // Weston may open a window with its title bar off the top of the screen.
            window.setMaximized(true);
            desk.until("maximised", window::isMaximized);
            Rectangle area = desk.find(window, BLUE);

            mouse.moveTo(area.x + area.width - 15, area.y - 12);
            mouse.click(Buttons.LEFT);

            desk.until("the window closed", window::isClosed);
        }
    }

    @Test
    void keysStillArriveAfterAClickOnTheTitleBar() {
        var user = WESTON_WITH_INPUT.get().input();
        try (Desk desk = new Desk(WESTON_WITH_INPUT.get())) {
            Window window = Window.builder(desk.toolkit).maximized(true).open();
            Rectangle area = desk.find(window, BLUE);
            List<AppSurface> typedInto = new ArrayList<>();
            desk.toolkit.input().addListener(new InputListener() {
                @Override
                public void keyReleased(KeyEvent event) {
                    typedInto.add(event.surface());
                }
            });

            user.moveTo(area.x + 20, area.y - 12);
            user.click(Buttons.LEFT);
            user.tap(Keys.A);

            desk.until("the key", () -> !typedInto.isEmpty());
            assertThat(typedInto).containsExactly(window);
        }
    }
}
