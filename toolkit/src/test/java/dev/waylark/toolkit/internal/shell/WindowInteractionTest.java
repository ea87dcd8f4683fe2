package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** What takes a real mouse: moving, resizing and the focus. */
@OnCompositors(width = 800, height = 600)
class WindowInteractionTest {
    private static final int BLUE = 0x2060e0;

    @Test
    @Feature("Windows: moving and resizing")
    void aWindowWithNoTitleBarCanBeMovedAndResized(RealCompositor compositor) {
        Input mouse = compositor.input();
        try (Desk desk = new Desk(compositor)) {
            Window window = Window.builder(desk.toolkit)
                    .title("bare")
                    .size(200, 150)
                    .decorated(false)
                    .open();
            desk.until("no title bar", () -> !window.hasTitleBar());
            Rectangle start = desk.find(window, BLUE);

            window.startMove(desk.press(window, start.x + 50, start.y + 50));
            desk.toolkit.roundtrip();
            mouse.moveTo(160, 140);
            mouse.moveTo(150, 130);
            desk.see("moved", image -> Pixels.bounds(image, BLUE).equals(new Rectangle(100, 80, 200, 150)));
            mouse.button(Buttons.LEFT, false);
            desk.until("the release", () -> !desk.toolkit.input().isButtonDown(Buttons.LEFT));

            window.startResize(desk.press(window, 280, 200), XdgToplevel.ResizeEdge.BOTTOM_RIGHT);
            desk.toolkit.roundtrip();
            mouse.moveTo(340, 240);
            desk.until("resized", () -> window.width() == 260 && window.height() == 190);

            // The user wins even with a size that the program has just given up.
            window.setSize(230, 170);
            desk.find(window, BLUE);
            mouse.moveTo(300, 220);
            desk.until("resized further", () -> window.width() == 220 && window.height() == 170);
            window.setSize(240, 180);
            desk.find(window, BLUE);
            mouse.moveTo(340, 240);
            desk.until("resized back", () -> window.width() == 260 && window.height() == 190);
            mouse.button(Buttons.LEFT, false);
        }
    }

    @Test
    @Feature("Windows: activation")
    @Needs("xdg_activation_v1")
    void activationMovesTheFocus(RealCompositor compositor) {
        if (compositor instanceof Sway sway) {
            sway.msg("focus_on_window_activation focus");
        }
        Input mouse = compositor.input();
        try (Desk desk = new Desk(compositor)) {
            Window first = desk.toolkit.createWindow("first", 100, 100);
            Window second = desk.toolkit.createWindow("second", 300, 200);
            Rectangle area = desk.find(second, BLUE);
            desk.press(second, area.x + 20, area.y + 20);
            mouse.button(Buttons.LEFT, false);
            desk.until("the release", () -> !desk.toolkit.input().isButtonDown(Buttons.LEFT));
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
