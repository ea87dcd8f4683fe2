package dev.waylark.acceptance.kit;

import static dev.waylark.acceptance.kit.Canvas.BLUE;
import static dev.waylark.acceptance.kit.Canvas.ORANGE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.protocol.xdgshell.XdgPositioner;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a user can do with windows on the scripted desktop. */
class ScriptedWindowsTest {
    @RegisterExtension
    final TestDesktop desktop = new TestDesktop().withSize(640, 480);

    private Canvas canvas;
    private Window window;
    private Rectangle area;

    @BeforeEach
    void openAWindow() {
        canvas = new Canvas(desktop);
        window = canvas.open(300, 200, BLUE);
        desktop.await("the focus", window::isActivated);
        area = desktop.awaitColor(BLUE);
    }

    @AfterEach
    void disconnect() {
        canvas.close();
    }

    private void drag(int x, int y, int dx, int dy) {
        desktop.movePointer(x, y);
        desktop.pressButton(Buttons.LEFT);
        desktop.movePointer(x + dx / 2, y + dy / 2);
        desktop.movePointer(x + dx, y + dy);
        desktop.releaseButton(Buttons.LEFT);
    }

    @Test
    void theFrameShowsAndItsButtonCloses() {
        int background = desktop.screenshot().getRGB(0, 0);
        assertThat(window.hasTitleBar()).isTrue();
        assertThat(window.outputs()).hasSize(1);
        assertThat(desktop.screenshot().getRGB(area.x + 20, area.y - 10)).isNotIn(background, BLUE);

        desktop.click(area.x + area.width - 18, area.y - 18);

        desktop.await("the wish to close", window::isCloseRequested);
        window.close();
        desktop.await("an empty screen", () -> Pixels.count(desktop.screenshot(), background) == 640 * 480);
    }

    @Test
    void theTitleBarMovesTheWindowAndACornerResizesIt() {
        drag(area.x + 100, area.y - 15, -60, 40);
        area.translate(-60, 40);
        canvas.awaitArea(BLUE, area);

        drag(area.x - 3, area.y + area.height + 3, -40, 30);
        canvas.awaitArea(BLUE, new Rectangle(area.x - 40, area.y, 340, 230));
        canvas.save("resized");
    }

    @Test
    void aWindowFillsTheScreenAndComesBack() {
        window.setMaximized(true);
        desktop.await("the full width", () -> desktop.findColor(BLUE).width == 640);
        assertThat(window.isMaximized()).isTrue();
        window.setFullscreen(true);
        canvas.awaitArea(BLUE, new Rectangle(640, 480));

        window.setFullscreen(false);
        window.setMaximized(false);
        canvas.awaitArea(BLUE, area);
    }

    @Test
    void aClickRaisesAWindowAndGivesItTheKeyboardAndTheClipboard() {
        try (var other = new Canvas(desktop)) {
            Window second = other.open(120, 60, ORANGE);
            desktop.await("the focus to move", () -> second.isActivated() && !window.isActivated());
            desktop.type("b");
            other.toolkit.input().clipboard().setText("lark");

            desktop.click(area.x + 5, area.y + 5);
            desktop.type("a");

            desktop.await("a key", () -> canvas.typed.toString().equals("a"));
            assertThat(other.typed).hasToString("b");
            assertThat(desktop.findColor(ORANGE).isEmpty()).isTrue();
            CompletableFuture<?> pasted = canvas.toolkit.input().clipboard().readText();
            desktop.await("the text", pasted::isDone);
            assertThat(pasted.join().toString()).contains("lark");
        }
    }

    @Test
    void aMenuFlipsToStayOnTheScreenAndClosesAtAClickOutside() {
        desktop.click(area.x + 280, area.y + 20);
        Popup menu = Popup.builder(window)
                .size(250, 80)
                .anchorRect(280, 20, 10, 10)
                .anchor(XdgPositioner.Anchor.BOTTOM_RIGHT)
                .gravity(XdgPositioner.Gravity.BOTTOM_RIGHT)
                .constraintAdjustment(XdgPositioner.ConstraintAdjustment.FLIP_X)
                .grab(canvas.toolkit.seats().getFirst())
                .open();
        canvas.paint(menu, ORANGE);
        canvas.awaitArea(ORANGE, new Rectangle(area.x + 30, area.y + 30, 250, 80));
        canvas.save("menu");

        desktop.click(2, 2);

        desktop.await("the menu to close", () -> menu.isClosed() || menu.isCloseRequested());
        assertThat(desktop.findColor(ORANGE).isEmpty()).isTrue();
    }

    @Test
    void framesFollowEachOther() {
        for (int i = 0; i < 3; i++) {
            desktop.await("the next frame", window::isFrameDue);
            window.acquire().present();
            assertThat(window.isFrameDue()).isFalse();
        }
    }

    @Test
    void theTestSendsAnEventOnOneOfTheDesktopsObjects() {
        XdgToplevelResource toplevel = desktop.awaitResource(XdgToplevelResource.INTERFACE);

        desktop.onServer(server -> toplevel.close());

        canvas.toolkit.poll();
        assertThat(window.isCloseRequested()).isTrue();
    }

    @Test
    void mistakesAreRefusedBeforeAnythingIsSent() {
        assertThatThrownBy(() -> desktop.type("aä")).hasMessageContaining("The layout us has no key for 'ä'");
        assertThatThrownBy(() -> desktop.click(640, 0)).hasMessageContaining("off the screen");
        assertThatThrownBy(() -> desktop.withSize(0, 10)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new TestDesktop().socket()).hasMessageContaining("@RegisterExtension");
        assertThatThrownBy(() -> desktop.onServer(server -> Integer.parseInt("x")))
                .isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> desktop.launch("echo", "no").awaitOutput("yes"))
                .hasMessageContaining("ended without");

        canvas.toolkit.roundtrip();
        assertThat(canvas.heard).isEmpty();
    }
}
