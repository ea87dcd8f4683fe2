package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Menus and tooltips, on every real compositor. */
@OnCompositors(width = 800, height = 600)
class PopupTest {
    private static final int BLUE = 0x2060e0;
    private static final int RED = 0xe02020;
    private static final int GREEN = 0x20e020;

    @Test
    @Feature("Popups: placement")
    void popupsLieWhereTheyAreAnchored(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("menus", 260, 180);
            Rectangle parent = desk.findClearOfEdges(window, BLUE);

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

    @Test
    @Feature("Popups: menus")
    void aClickElsewhereDismissesMenus(RealCompositor compositor) {
        Input mouse = compositor.input();
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("menus", 300, 200);
            Rectangle area = desk.find(window, BLUE);
            Seat seat = desk.press(window, area.x + 20, area.y + 20);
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
            mouse.button(Buttons.LEFT, false);

            mouse.moveTo(area.x > 200 ? 5 : 795, 595);
            mouse.click(Buttons.LEFT);

            desk.until("the menus dismissed", () -> menu.isCloseRequested() && submenu.isCloseRequested());
            assertThat(menu.isShown()).isFalse();
        }
    }

    @Test
    @Feature("Popups: placement")
    void anOffsetNeverPartsAPopupFromItsParent(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("tips", 200, 100);
            Rectangle parent = desk.findClearOfEdges(window, BLUE);

            Popup below = Popup.builder(window)
                    .size(100, 30)
                    .anchorRect(50, 80, 40, 20)
                    .offset(0, 8)
                    .open();
            Popup corner = Popup.builder(window)
                    .size(20, 20)
                    .anchorRect(190, 90, 10, 10)
                    .anchor(XdgPositioner.Anchor.BOTTOM_RIGHT)
                    .offset(5, 5)
                    .open();

            assertThat(desk.find(below, RED)).isEqualTo(new Rectangle(parent.x + 50, parent.y + 100, 100, 30));
            assertThat(desk.find(corner, GREEN)).isEqualTo(new Rectangle(parent.x + 199, parent.y + 100, 20, 20));
            assertThat(below.isShown() && corner.isShown()).isTrue();
        }
    }

    @Test
    @Feature("Popups: placement")
    void aSubmenuThatOverlapsItsParentStaysAtTheScreensEdge(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = Window.builder(desk.toolkit).fullscreen(true).open();
            desk.until("fullscreen", () -> window.width() == 800);
            desk.find(window, BLUE);
            Popup menu = Popup.builder(window)
                    .size(100, 100)
                    .anchorRect(700, 100, 1, 1)
                    .open();
            desk.find(menu, RED);

            Popup submenu = Popup.builder(menu)
                    .size(60, 40)
                    .anchorRect(0, 20, 100, 20)
                    .anchor(XdgPositioner.Anchor.TOP_RIGHT)
                    .offset(-4, 0)
                    .open();

            // Weston does not keep popups on the screen.
            desk.see("the submenu", () -> Desk.paint(submenu, GREEN), image -> Pixels.count(image, GREEN) >= 4 * 40);
            assertThat(submenu.isShown()).isTrue();
        }
    }

    @Test
    @Feature("Popups: menus")
    void aMenuOpenedByASecondButtonStays(RealCompositor compositor) {
        try (Desk desk = new Desk(compositor)) {
            Window window = desk.toolkit.createWindow("chord", 300, 200);
            Rectangle area = desk.find(window, BLUE);
            Seat seat = desk.press(window, area.x + 20, area.y + 20);
            compositor.input().button(Buttons.RIGHT, true);
            desk.until("the second press", () -> seat.isButtonDown(Buttons.RIGHT));

            Popup menu = Popup.builder(window)
                    .size(60, 60)
                    .anchorRect(40, 40, 1, 1)
                    .grab(seat)
                    .open();

            assertThat(menu.isShown()).isTrue();
            desk.find(menu, RED);
            assertThat(menu.isCloseRequested()).isFalse();
        }
    }
}
