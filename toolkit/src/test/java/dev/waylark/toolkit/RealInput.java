package dev.waylark.toolkit;

import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A focused window with its usual frame on each real compositor, and input injected from outside. */
@OnCompositors(width = 800, height = 600)
public abstract class RealInput {
    protected static final int WIDTH = 500;
    protected static final int HEIGHT = 360;

    private static final int ROOM = 16;

    protected RealCompositor compositor;
    protected dev.waylark.testing.internal.input.Input user;
    protected InputRig rig;

    /** Where the window's content is on the screen. */
    protected Rectangle area;

    @BeforeEach
    protected void openAWindow(RealCompositor running) {
        compositor = running;
        user = compositor.input();
        user.moveTo(799, 599);
        rig = new InputRig(compositor, window -> window.size(WIDTH, HEIGHT).decorated(true));
        findTheWindow();
    }

    @AfterEach
    protected void closeTheWindow() {
        if (rig != null) {
            rig.close();
        }
    }

    protected void findTheWindow() {
        awaitFocus();
        area = Pixels.bounds(
                awaitScreen("the window", image -> Pixels.bounds(image, InputRig.COLOUR).height == HEIGHT),
                InputRig.COLOUR);
    }

    protected void awaitFocus() {
        rig.until("the focus", () -> rig.seat().keyboard().focus() != null);
    }

    protected BufferedImage awaitScreen(String what, Predicate<BufferedImage> condition) {
        return compositor.awaitScreenshot(what, image -> {
            rig.poll();
            return condition.test(image);
        });
    }

    /** Moves the pointer to a position in the window. */
    protected void pointAt(int x, int y) {
        rig.until("the pointer at " + x + ", " + y, () -> {
            user.moveTo(area.x + x, area.y + y);
            rig.toolkit.roundtrip();
            return isAt(x, y);
        });
    }

    protected boolean isAt(double x, double y) {
        return rig.input.pointerSurface() != null && Math.hypot(rig.input.pointerX() - x, rig.input.pointerY() - y) < 1;
    }

    /** Weston constrains a pointer only after a click. */
    protected void clickAt(int x, int y) {
        pointAt(x, y);
        user.click(Buttons.LEFT);
        rig.await("buttonReleased LEFT");
    }

    /** Waits for a place on the screen where a window of this colour is not covered. */
    protected Point spotOf(int colour) {
        var spot = new AtomicReference<Point>();
        awaitScreen("a window of %06x".formatted(colour), image -> {
            Rectangle bounds = Pixels.bounds(image, colour);
            for (int y = bounds.y + bounds.height - 2 * ROOM; y >= bounds.y; y -= ROOM) {
                for (int x = bounds.x; x + 2 * ROOM <= bounds.x + bounds.width; x += ROOM) {
                    if (Pixels.count(image.getSubimage(x, y, 2 * ROOM, 2 * ROOM), colour) == 4 * ROOM * ROOM) {
                        spot.set(new Point(x + ROOM, y + ROOM));
                        return true;
                    }
                }
            }
            return false;
        });
        return spot.get();
    }
}
