package dev.waylark.toolkit.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Argb;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Window;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pixels and Java2D, as real compositors show them. */
class DrawingTest {
    private static final int INSIDE = 0xff2080c0;
    private static final int HAIRLINE = 0xffff8000;
    private static final int MARK = 0x00ff00;

    static void drawPixels(Window window) {
        Framebuffer frame = window.acquire();
        frame.fill(HAIRLINE);
        frame.fill(1, 1, frame.width() - 2, frame.height() - 2, INSIDE);
        frame.present();
    }

    static void drawJava2d(Window window) {
        window.java2d().paint(g -> {
            double pixel = 1 / window.scale();
            g.setColor(new Color(HAIRLINE));
            g.fillRect(0, 0, window.width(), window.height());
            g.setColor(new Color(INSIDE));
            g.fill(new Rectangle2D.Double(pixel, pixel, window.width() - 2 * pixel, window.height() - 2 * pixel));
        });
    }

    /** A frame exactly one pixel thick survives no scaling, so it proves the native resolution. */
    static boolean isSharp(BufferedImage image, int width, int height) {
        Rectangle area = Pixels.bounds(image, HAIRLINE);
        return area.width == width
                && area.height == height
                && Pixels.count(image, HAIRLINE) == 2 * (width + height) - 4
                && Pixels.count(image, INSIDE) == (width - 2) * (height - 2);
    }

    private static void resizes(Desk desk, String name, int scale, Consumer<Window> drawing) {
        try (Window window = desk.toolkit.createWindow(name, 180, 120)) {
            Runnable draw = () -> drawing.accept(window);
            desk.see(name, draw, image -> isSharp(image, 180 * scale, 120 * scale));
            assertThat(window.scale()).isEqualTo(scale);
            window.setSize(131, 91);
            desk.see(name + " smaller", draw, image -> isSharp(image, 131 * scale, 91 * scale));
            window.setFullscreen(true);
            desk.see(name + " fullscreen", draw, image -> isSharp(image, 400 * scale, 300 * scale));
            assertThat(window.isFullscreen()).isTrue();
            window.setFullscreen(false);
            desk.see(name + " restored", draw, image -> isSharp(image, 131 * scale, 91 * scale));
        }
    }

    private static void partialRepaints(Desk desk, int scale) {
        try (Window window = desk.toolkit.createWindow("partial", 200, 100)) {
            desk.see("the whole", () -> drawJava2d(window), image -> isSharp(image, 200 * scale, 100 * scale));
            for (int i = 0; i < 8; i++) {
                window.java2d().paint(10 + 20 * i, 10, 10, 10, g -> {
                    g.setColor(new Color(MARK));
                    g.fillRect(0, 0, 200, 100);
                });
                window.awaitFrame();
            }
            BufferedImage image = desk.see("eight marks", shot -> Pixels.count(shot, MARK) == 800 * scale * scale);
            assertThat(Pixels.count(image, HAIRLINE)).isEqualTo(600 * scale - 4);
        }
    }

    private static void alpha(Desk desk, int background) {
        for (boolean transparent : new boolean[] {false, true}) {
            try (Window window = Window.builder(desk.toolkit)
                    .title("alpha")
                    .size(100, 100)
                    .decorated(false)
                    .transparent(transparent)
                    .open()) {
                Framebuffer frame = window.acquire();
                frame.fill(Argb.premultiply(0x80ff0000));
                frame.present();
                int expected = 0x800000 + (transparent ? (background & 0xff) / 2 * 0x010101 : 0);
                // Weston's screenshots keep the byte that an opaque window's format ignores, and divide by it.
                desk.see(
                        "alpha",
                        image -> Pixels.count(image, expected) + (transparent ? 0 : Pixels.count(image, 0xff0000))
                                == frame.width() * frame.height());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    @Feature("Drawing: pixels and Java2D")
    void everyPixelArrivesOnSway(int scale) {
        everyPixelArrives("sway", scale);
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    @Feature("Drawing: pixels and Java2D")
    @NotOn(
            value = "Weston",
            because = "with no seat it misplaces a fullscreen window, and a seat's cursor covers pixels")
    void everyPixelArrivesOnWeston(int scale) {
        everyPixelArrives("weston", scale);
    }

    private static void everyPixelArrives(String kind, int scale) {
        try (RealCompositor compositor = Desk.floating(kind, scale);
                Desk desk = new Desk(compositor)) {
            resizes(desk, kind + " pixels " + scale, scale, DrawingTest::drawPixels);
            resizes(desk, kind + " Java2D " + scale, scale, DrawingTest::drawJava2d);
            partialRepaints(desk, scale);
            alpha(desk, compositor instanceof Weston ? Weston.BACKGROUND : Sway.BACKGROUND);
        }
    }
}
