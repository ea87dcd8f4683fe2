package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.testing.CompositorExtension;
import dev.waylark.testing.Input;
import dev.waylark.testing.Pixels;
import dev.waylark.testing.RealCompositor;
import dev.waylark.testing.Sway;
import dev.waylark.testing.Weston;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What takes a real mouse: moving, resizing, menus and the focus. */
class WindowInteractionTest {
    private static final int BLUE = 0x2060e0;
    private static final int LEFT = 0x110;

    @RegisterExtension
    static final CompositorExtension<RealCompositor> SWAY = CompositorExtension.of(() -> Sway.builder()
            .layout("us")
            .config(
                    "for_window [title=\".*\"] floating enable",
                    "focus_on_window_activation focus",
                    "focus_follows_mouse no")
            .start());

    @RegisterExtension
    static final CompositorExtension<RealCompositor> WESTON = CompositorExtension.of(Weston::startOnXvfb);

    private static RealCompositor compositor(String kind) {
        return (kind.equals("sway") ? SWAY : WESTON).get();
    }

    private static Seat press(Desk desk, Input mouse, Window window, int x, int y) {
        mouse.moveTo(x + 1, y + 1);
        mouse.moveTo(x, y);
        desk.until("the pointer", () -> desk.toolkit.input().pointerSurface() == window);
        mouse.button(LEFT, true);
        desk.until("the press", () -> desk.toolkit.input().isButtonDown(LEFT));
        return desk.toolkit.input().activeSeat().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void aWindowWithNoTitleBarCanBeMovedAndResized(String kind) {
        Input mouse = compositor(kind).input();
        try (Desk desk = new Desk(compositor(kind))) {
            Window window = Window.builder(desk.toolkit)
                    .title("bare")
                    .size(200, 150)
                    .decorated(false)
                    .open();
            desk.until("no title bar", () -> !window.hasTitleBar());
            Rectangle start = desk.find(window, BLUE);

            window.startMove(press(desk, mouse, window, start.x + 50, start.y + 50));
            desk.toolkit.roundtrip();
            mouse.moveTo(150, 130);
            desk.see("moved", image -> Pixels.bounds(image, BLUE).equals(new Rectangle(100, 80, 200, 150)));
            mouse.button(LEFT, false);
            desk.until("the release", () -> !desk.toolkit.input().isButtonDown(LEFT));

            window.startResize(press(desk, mouse, window, 280, 200), XdgToplevel.ResizeEdge.BOTTOM_RIGHT);
            desk.toolkit.roundtrip();
            mouse.moveTo(340, 240);
            desk.until("resized", () -> window.width() == 260 && window.height() == 190);
            mouse.button(LEFT, false);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void aClickElsewhereDismissesMenus(String kind) {
        Input mouse = compositor(kind).input();
        try (Desk desk = new Desk(compositor(kind))) {
            Window window = desk.toolkit.createWindow("menus", 300, 200);
            Rectangle area = desk.find(window, BLUE);
            Seat seat = press(desk, mouse, window, area.x + 20, area.y + 20);
            Popup first = Popup.builder(window).size(60, 60).grab(seat).open();
            Popup menu = Popup.builder(window)
                    .size(60, 60)
                    .anchorRect(40, 40, 1, 1)
                    .grab(seat)
                    .open();
            Popup submenu = Popup.builder(menu)
                    .size(60, 60)
                    .anchorRect(50, 0, 1, 1)
                    .grab(seat)
                    .open();
            assertThat(first.isCloseRequested())
                    .as("replaced by the second menu")
                    .isTrue();
            desk.find(submenu, 0xe02020);
            assertThat(menu.isShown()).isTrue();
            try (Popup tooltip = Popup.builder(submenu).size(10, 10).open()) {
                assertThatIllegalStateException()
                        .isThrownBy(Popup.builder(tooltip).grab(seat)::open);
            }
            mouse.button(LEFT, false);

            mouse.moveTo(area.x > 200 ? 5 : 795, area.y > 200 ? 5 : 595);
            mouse.click(LEFT);

            desk.until("the menus dismissed", () -> menu.isCloseRequested() && submenu.isCloseRequested());
            assertThat(menu.isShown()).isFalse();
        }
    }

    @Test
    void theFramesButtonAsksToClose() {
        Input mouse = WESTON.get().input();
        try (Desk desk = new Desk(WESTON.get())) {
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
            mouse.click(LEFT);

            desk.until("the window closed", window::isClosed);
        }
    }

    @Test
    void keysStillArriveAfterAClickOnTheTitleBar() {
        Input user = WESTON.get().input();
        try (Desk desk = new Desk(WESTON.get())) {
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
            user.click(LEFT);
            user.tap(Keys.A);

            desk.until("the key", () -> !typedInto.isEmpty());
            assertThat(typedInto).containsExactly(window);
        }
    }

    @Test
    void activationMovesTheFocus() {
        Input mouse = SWAY.get().input();
        try (Desk desk = new Desk(SWAY.get())) {
            Window first = desk.toolkit.createWindow("first", 100, 100);
            Window second = desk.toolkit.createWindow("second", 300, 200);
            Rectangle area = desk.find(second, BLUE);
            press(desk, mouse, second, area.x + 20, area.y + 20);
            mouse.button(LEFT, false);
            desk.until("the release", () -> !desk.toolkit.input().isButtonDown(LEFT));
            assertThat(second.isActivated()).isTrue();

            first.activate();
            desk.until("the first activated", () -> first.isActivated() && !second.isActivated());

            CompletableFuture<String> token = first.requestActivationToken();
            desk.until("a token", token::isDone);
            second.activate(token.join());
            desk.until("the second activated", second::isActivated);
        }
    }
}
