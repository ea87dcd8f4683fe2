package dev.waylark.toolkit.internal.frame;

import static dev.waylark.testing.internal.input.Input.LEFT;
import static dev.waylark.testing.internal.input.Input.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The frame in a user's hands, on the compositors that draw none. */
@OnCompositors({Desktop.MUTTER, Desktop.WESTON})
class FrameTest {
    private static final int GREEN = 0x20c040;
    private static final int ACTIVE_BAR = 0xffffff;
    private static final int INACTIVE_BAR = 0xfafafb;
    private static final int HOVERED_DISC = 0xe0e0e1;

    /** What the program has heard of the pointer and of fingers. */
    private final List<String> heard = new ArrayList<>();

    private final List<String> heardOfKeys = new ArrayList<>();

    private RealCompositor compositor;
    private Input hand;
    private Desk desk;
    private Window window;
    private Rectangle content;

    @BeforeEach
    void open(RealCompositor running) {
        compositor = running;
        hand = compositor.input();
        hand.moveTo(2, 790);
        desk = new Desk(compositor);
        open(desk.toolkit);
        desk.toolkit.input().addListener((InputListener) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {InputListener.class}, (self, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, arguments);
                    }
                    if (method.getName().matches("(pointer|button|scroll|touch).*")) {
                        heard.add(method.getName());
                    } else if (method.getName().matches("(key|modifiers).*")) {
                        heardOfKeys.add(method.getName());
                    }
                    return null;
                }));
    }

    @AfterEach
    void close() {
        desk.close();
    }

    @Test
    @Feature("Frame: buttons, hover and focus")
    void lightsUpClosesAndKeepsItsInputToItself() {
        see("a title", shot -> Pixels.count(shot.getSubimage(content.x + 100, content.y - 30, 100, 24), 0x333338) > 20);
        hand.moveTo(right() - 14, content.y - 14);
        see("a lit button", shot -> Pixels.matches(shot, right() - 26, content.y - 18, HOVERED_DISC));
        hand.scroll(0, 1);
        hand.click(LEFT);
        until("the request to close", window::isCloseRequested);
        assertThat(heard).isEmpty();

        window.setCloseRequested(false);
        Window other = Window.builder(desk.toolkit).size(1, 1).decorated(false).open();
        Desk.paint(other, 0);
        see("an inactive bar", shot -> Pixels.matches(shot, content.x + 20, content.y - 9, INACTIVE_BAR));
    }

    @Test
    @Feature("Frame: move and resize by mouse")
    void movesAndResizesByMouse() {
        Rectangle before = content;
        hand.moveTo(content.x + 40, content.y - 18);
        hand.button(LEFT, true);
        int[] step = {0};
        // The pointer goes on until the compositor has taken over.
        see("a moved window", shot -> {
            hand.moveTo(before.x + 60 + step[0]++ % 2 * 20, before.y - 18);
            return Pixels.bounds(shot, GREEN).x != before.x;
        });
        hand.button(LEFT, false);
        hand.moveTo(2, 790);
        assertThat(heard).isEmpty();

        window.close();
        open(desk.toolkit);
        hand.moveTo(content.x - 4, content.y - 40);
        hand.button(LEFT, true);
        until("the resize's start", () -> {
            hand.moveTo(content.x - 34 - step[0]++ % 2, content.y - 60);
            return window.width() > 300;
        });
        hand.moveTo(content.x - 44, content.y - 70);
        until("the new size", () -> window.width() == 340 && window.height() == 230);
        hand.button(LEFT, false);
        hand.moveTo(2, 790);
        assertThat(findInItsFrame()).isEqualTo(new Rectangle(content.x - 40, content.y - 30, 340, 230));
    }

    @Test
    @Feature("Frame: maximise")
    void maximisesOnADoubleClick() {
        until("a double click", () -> {
            doubleClick(content.x + 40, content.y - 18);
            return window.isMaximized();
        });
        hand.moveTo(2, 799);
        BufferedImage shot = see("a square bar", image -> Pixels.bounds(image, GREEN).width == 1280);
        Rectangle area = Pixels.bounds(shot, GREEN);
        assertThat(area.height).isEqualTo(window.height());
        assertThat(Pixels.at(shot, 0, area.y - 36)).isEqualTo(ACTIVE_BAR);

        hand.moveTo(1280 - 51, area.y - 18);
        hand.click(LEFT);
        until("the old size", () -> !window.isMaximized() && window.width() == 300 && window.height() == 200);
        hand.moveTo(2, 790);
        findInItsFrame();
    }

    @Test
    @Feature("Frame: fullscreen")
    void vanishesInFullscreenAndLeavesTheKeyboard() {
        // Weston 10 gives the keyboard to the very subsurface that was clicked.
        hand.moveTo(right() - 18, content.y - 18);
        hand.click(LEFT);
        until("the click", window::isCloseRequested);
        hand.moveTo(640, 400);
        window.setFullscreen(true);
        see("no frame", shot -> Pixels.count(shot.getSubimage(0, 0, 1280, 100), GREEN) == 1280 * 100);
        assertThat(window.height()).isEqualTo(800);
        hand.key(Keys.A, true);
        until("the key", () -> desk.toolkit.input().isKeyDown(Keys.A));
        hand.key(Keys.A, false);
        window.setFullscreen(false);
        until("the old size", () -> window.width() == 300 && window.height() == 200);
        findInItsFrame();
    }

    @Test
    @Feature("Frame: buttons, hover and focus")
    void neitherAClickOnItNorItsRemovalDisturbsTheKeyboard() {
        hand.key(Keys.LEFT_SHIFT, true);
        until("the modifier", () -> heardOfKeys.contains("modifiersChanged"));
        step();
        heardOfKeys.clear();
        hand.moveTo(right() - 18, content.y - 18);
        hand.click(LEFT);
        until("the click", window::isCloseRequested);
        window.setDecorated(false);
        see("no bar", shot -> Pixels.count(shot.getSubimage(content.x, content.y - 36, 200, 36), ACTIVE_BAR) == 0);
        assertThat(heardOfKeys).isEmpty();
        hand.key(Keys.A, true);
        until("the key", () -> desk.toolkit.input().isKeyDown(Keys.A));
    }

    @Test
    @Feature("Frame: buttons, hover and focus")
    void aClickOnTheBarDismissesAMenu() {
        hand.moveTo(content.x + 200, content.y + 100);
        hand.button(LEFT, true);
        until("the press", () -> heard.contains("buttonPressed"));
        Popup menu = Popup.builder(window)
                .size(60, 60)
                .anchorRect(200, 100, 1, 1)
                .grab(desk.toolkit.seats().getFirst())
                .open();
        desk.find(menu, 0xff0000);
        hand.button(LEFT, false);
        hand.moveTo(content.x + 40, content.y - 18);
        hand.click(LEFT);
        until("the menu dismissed", menu::isCloseRequested);
    }

    @Test
    @Feature("Frame: touch")
    @Needs(abilities = Ability.TOUCH)
    void movesResizesAndClosesByTouch() {
        int[] step = {0};
        hand.touchDown(0, right() + 4, content.y + 100);
        until("a wider window", () -> {
            hand.touchMove(0, right() + 54 + step[0]++ % 2, content.y + 100);
            return window.width() > 300;
        });
        hand.touchUp(0);
        until("the resize's end", () -> !window.hasState(XdgToplevel.State.RESIZING));

        Rectangle before = findInItsFrame();
        hand.touchDown(0, before.x + 40, before.y - 18);
        hand.touchMove(0, before.x + 60, before.y - 18);
        see("a moved window", shot -> {
            hand.touchMove(0, before.x + 70 + step[0]++ % 2 * 20, before.y - 18);
            return Pixels.bounds(shot, GREEN).x > before.x;
        });
        hand.touchUp(0);

        until("a tap on the button", () -> {
            content = findInItsFrame();
            hand.touchDown(0, right() - 18, content.y - 18);
            hand.touchUp(0);
            desk.toolkit.roundtrip();
            return window.isCloseRequested();
        });
        assertThat(heard).isEmpty();
    }

    /** Only GNOME Shell has a menu. It opens under the pointer, so it covers a part of the content. */
    @Test
    @Feature("Frame: window menu")
    @Needs(abilities = Ability.TOUCH, unstable = true)
    void opensTheWindowMenu() {
        Predicate<BufferedImage> covered = shot -> !Pixels.matches(shot, content.x + 100, content.y + 100, GREEN);
        hand.moveTo(content.x + 40, content.y - 18);
        hand.click(RIGHT);
        see("the menu", covered);
        hand.tap(Keys.ESCAPE);
        see("no menu", covered.negate());
        hand.touchDown(0, content.x + 40, content.y - 18);
        see("the menu of a long press", covered);
        hand.touchUp(0);
        hand.tap(Keys.ESCAPE);
        see("no menu again", covered.negate());
    }

    @Test
    @Tag("libwayland")
    @Feature("Frame: on a borrowed display")
    void worksOnABorrowedDisplay() {
        window.close();
        try (Display borrowed = Display.borrow(desk.display.address());
                Toolkit toolkit = Toolkit.on(borrowed)) {
            open(toolkit);
            hand.moveTo(right() - 18, content.y - 18);
            hand.click(LEFT);
            until("the request to close", window::isCloseRequested);
        }
    }

    /** Opens a window with room on all sides. If it has none, it is dragged away by the compositor's own shortcut. */
    private void open(Toolkit toolkit) {
        // A busy compositor may still show the last window, which would pass for this one.
        desk.see("no window", toolkit::roundtrip, shot -> Pixels.count(shot, GREEN) == 0);
        window = toolkit.createWindow("Hello", 300, 200);
        Rectangle roomy = new Rectangle(80, 140, 1000, 600);
        Rectangle first = Pixels.bounds(see("the content", shot -> Pixels.bounds(shot, GREEN).width == 300), GREEN);
        if (!roomy.contains(first)) {
            hand.moveTo(first.x + 150, first.y + 100);
            hand.key(Keys.LEFT_SUPER, true);
            hand.button(LEFT, true);
            hand.moveTo(600, 400);
            hand.moveTo(640, 400);
            see("the window in the middle", shot -> roomy.contains(Pixels.bounds(shot, GREEN)));
            hand.button(LEFT, false);
            hand.key(Keys.LEFT_SUPER, false);
            hand.moveTo(2, 790);
        }
        content = findInItsFrame();
        until("the pointer to leave", () -> toolkit.seats().getFirst().pointer().focus() == null);
    }

    /** Waits for the content at its size, under an active bar that is as wide and has round corners. */
    private Rectangle findInItsFrame() {
        BufferedImage seen = see("a frame around " + window, shot -> {
            Rectangle area = Pixels.bounds(shot, GREEN);
            int end = area.x + area.width;
            return area.width == window.width()
                    && area.height == window.height()
                    && area.y >= 36
                    && Pixels.matches(shot, area.x, area.y - 9, ACTIVE_BAR)
                    && Pixels.matches(shot, end - 1, area.y - 9, ACTIVE_BAR)
                    && Pixels.matches(shot, area.x + 20, area.y - 36, ACTIVE_BAR)
                    && !Pixels.matches(shot, end, area.y - 9, ACTIVE_BAR)
                    && !Pixels.matches(shot, area.x, area.y - 36, ACTIVE_BAR);
        });
        return Pixels.bounds(seen, GREEN);
    }

    /** A loaded machine can stretch it into two clicks, so the caller tries again once the window has had its say. */
    private void doubleClick(int x, int y) {
        hand.moveTo(x, y);
        hand.click(LEFT);
        hand.click(LEFT);
        for (int i = 0; i < 100 && !window.isMaximized(); i++) {
            desk.toolkit.dispatch(Duration.ofMillis(20));
        }
    }

    private int right() {
        return content.x + content.width;
    }

    private void step() {
        window.toolkit().roundtrip();
        if (window.needsRedraw()) {
            Desk.paint(window, GREEN);
        }
    }

    private void until(String what, BooleanSupplier condition) {
        desk.until(what, () -> {
            step();
            return condition.getAsBoolean();
        });
    }

    private BufferedImage see(String what, Predicate<BufferedImage> condition) {
        return desk.see(what, this::step, condition);
    }
}
