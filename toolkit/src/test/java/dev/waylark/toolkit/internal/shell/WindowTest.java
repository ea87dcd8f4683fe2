package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.testing.CompositorExtension;
import dev.waylark.testing.Pixels;
import dev.waylark.testing.RealCompositor;
import dev.waylark.testing.Sway;
import dev.waylark.testing.Weston;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Windows and popups on real compositors. Neither has a seat with devices. */
class WindowTest {
    private static final int BLUE = 0x2060e0;
    private static final int RED = 0xe02020;
    private static final int GREEN = 0x20e020;

    @RegisterExtension
    static final CompositorExtension<RealCompositor> SWAY = CompositorExtension.of(() -> Desk.floating("sway", 1));

    @RegisterExtension
    static final CompositorExtension<RealCompositor> WESTON = CompositorExtension.of(() -> Desk.floating("weston", 1));

    private static RealCompositor compositor(String kind) {
        return (kind.equals("sway") ? SWAY : WESTON).get();
    }

    private static String tree() {
        return ((Sway) SWAY.get()).msg("-t", "get_tree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void showsUpBeforeTheProgramDrawsOrDispatches(String kind) {
        try (Desk desk = new Desk(compositor(kind))) {
            Window window = Window.builder(desk.toolkit)
                    .title("blank")
                    .size(220, 140)
                    .decorated(false)
                    .open();

            BufferedImage image = compositor(kind).awaitArea(220, 140, 0x000000);

            assertThat(Pixels.count(image, 0x000000)).isEqualTo(220 * 140);
            assertThat(window.needsRedraw()).isTrue();
            window.close();
            compositor(kind).awaitScreenshot("no window", shot -> Pixels.count(shot, 0x000000) == 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void hidesAndComesBackWithItsLastFrame(String kind) {
        try (Desk desk = new Desk(compositor(kind))) {
            Window window = desk.toolkit.createWindow("peekaboo", 220, 140);
            desk.find(window, BLUE);
            for (int colour : new int[] {RED, GREEN}) {
                window.hide();
                assertThat(window.isShown()).isFalse();
                desk.see("nothing", image -> Pixels.count(image, BLUE) + Pixels.count(image, RED) == 0);
                Desk.paint(window, colour);
                window.show();
                desk.see("it back", image -> Pixels.count(image, colour) == 220 * 140);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void popupsLieWhereTheyAreAnchored(String kind) {
        try (Desk desk = new Desk(compositor(kind))) {
            Window window = desk.toolkit.createWindow("menus", 260, 180);
            Rectangle parent = desk.find(window, BLUE);

            Popup menu = Popup.builder(window)
                    .size(90, 120)
                    .anchorRect(30, 10, 50, 20)
                    .open();
            assertThat(desk.find(menu, RED)).isEqualTo(new Rectangle(parent.x + 30, parent.y + 30, 90, 120));
            assertThat(List.of(menu.x(), menu.y())).containsExactly(30, 30);
            Popup submenu = Popup.builder(menu)
                    .size(70, 40)
                    .anchorRect(80, 0, 10, 10)
                    .offset(5, 0)
                    .open();
            assertThat(desk.find(submenu, GREEN)).isEqualTo(new Rectangle(parent.x + 115, parent.y + 40, 70, 40));

            if (menu.xdgPopup().version() < 3) {
                assertThat(menu.setAnchorRect(100, 10, 50, 20)).isFalse();
            } else {
                assertThat(menu.setAnchorRect(100, 10, 50, 20) && menu.setSize(60, 100))
                        .isTrue();
                desk.until("the new place", () -> menu.x() == 100 && menu.width() == 60);
            }

            window.hide();
            assertThat(menu.isCloseRequested() && submenu.isCloseRequested()).isTrue();
            desk.see("no popup", image -> Pixels.count(image, RED) + Pixels.count(image, GREEN) == 0);
            window.close();
            assertThat(menu.isClosed() && submenu.isClosed()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void aTitleThatIsTooLongIsCutBetweenCharacters(String kind) {
        try (Desk desk = new Desk(compositor(kind))) {
            Window window = desk.toolkit.createWindow("x".repeat(4084), 200, 100);
            assertThat(window.title()).isEqualTo("x".repeat(4083));
            window.setTitle("😀".repeat(2000));
            desk.toolkit.roundtrip();
            assertThat(window.title()).isEqualTo("😀".repeat(1020));
        }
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
}
