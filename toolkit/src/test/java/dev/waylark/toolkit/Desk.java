package dev.waylark.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** A toolkit on a test's compositor, with waits that keep it dispatching. */
public final class Desk implements AutoCloseable {
    public final Display display;
    public final Toolkit toolkit;

    private final Compositor compositor;

    public Desk(Compositor compositor) {
        this(compositor, compositor.socket());
    }

    public Desk(Compositor compositor, String socket) {
        this.compositor = compositor;
        this.display = Display.connect(socket);
        this.toolkit = Toolkit.on(display);
    }

    /** A compositor of 400 by 300 logical units on which windows float. */
    public static RealCompositor floating(String kind, int scale) {
        return kind.equals("weston")
                ? Weston.builder().size(400, 300).scale(scale).start()
                : Sway.builder()
                        .size(400 * scale, 300 * scale)
                        .scale(scale)
                        .config("for_window [title=\".*\"] floating enable")
                        .start();
    }

    public static void paint(AppSurface surface, int rgb) {
        Framebuffer frame = surface.acquire();
        frame.fill(0xff000000 | rgb);
        frame.present();
    }

    public void until(String what, BooleanSupplier condition) {
        Eventually.until(what, () -> {
            toolkit.dispatch(Duration.ofMillis(5));
            return condition.getAsBoolean();
        });
    }

    /** The first screenshot that meets the condition, with the step run before each. It is kept in target/. */
    public BufferedImage see(String what, Runnable step, Predicate<BufferedImage> condition) {
        Runnable advance = () -> {
            toolkit.roundtrip();
            step.run();
            toolkit.roundtrip();
        };
        advance.run();
        BufferedImage seen = ((RealCompositor) compositor).awaitScreenshot(what, image -> {
            if (condition.test(image)) {
                return true;
            }
            advance.run();
            return false;
        });
        if (Boolean.getBoolean("waylark.test.screenshots")) {
            Pixels.save(seen, Path.of("target", "screenshots", what.replaceAll("\\W+", "-") + ".png"));
        }
        return seen;
    }

    public BufferedImage see(String what, Predicate<BufferedImage> condition) {
        return see(what, () -> {}, condition);
    }

    /** Where a surface lies, once it is all of one colour. */
    public Rectangle find(AppSurface surface, int rgb) {
        BufferedImage image = see("" + surface, () -> paint(surface, rgb), shot -> {
            Rectangle area = Pixels.bounds(shot, rgb);
            return area.width == surface.framebufferWidth() && area.height == surface.framebufferHeight();
        });
        return Pixels.bounds(image, rgb);
    }

    /** As {@link #find}, with room below and to the right. Weston places a window at random, so this may take tries. */
    public Rectangle findClearOfEdges(Window window, int rgb) {
        BufferedImage screen = see("the screen", _ -> true);
        Rectangle inner = new Rectangle(screen.getWidth() - 50, screen.getHeight() - 50);
        Rectangle area = find(window, rgb);
        for (int tries = 0; !inner.contains(area); tries++) {
            assertThat(tries).as("tries to place " + window).isLessThan(40);
            window.hide();
            see("no window", image -> Pixels.count(image, rgb) == 0);
            window.show();
            area = find(window, rgb);
        }
        return area;
    }

    /** Presses the left button at a position on the screen, and waits until the program has heard. */
    public Seat press(AppSurface window, int x, int y) {
        var mouse = ((RealCompositor) compositor).input();
        mouse.moveTo(x + 1, y + 1);
        mouse.moveTo(x, y);
        until("the pointer", () -> toolkit.input().pointerSurface() == window);
        mouse.button(Buttons.LEFT, true);
        until("the press", () -> toolkit.input().isButtonDown(Buttons.LEFT));
        return toolkit.input().activeSeat().orElseThrow();
    }

    @Override
    public void close() {
        try (display) {
            // A protocol error that a test provoked comes out here.
            if (!toolkit.isClosed()) {
                toolkit.close();
                display.roundtrip();
            }
        }
    }
}
