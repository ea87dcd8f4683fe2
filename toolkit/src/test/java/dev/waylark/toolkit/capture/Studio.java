package dev.waylark.toolkit.capture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Window;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;

/** A sway with no cursor, whose one window has a different colour in every pixel, so that any slip shows. */
final class Studio implements AutoCloseable {
    final Sway sway;
    final Desk desk;
    final Output output;
    final Window window;

    Studio(Sway sway) {
        this.sway = sway;
        desk = new Desk(sway);
        output = desk.toolkit.outputs().getFirst();
        window = desk.toolkit.createWindow("Studio", 100, 100);
    }

    /** Changes the output, and waits until the window fills it again. */
    void arrange(String settings) {
        sway.msg("output " + Sway.OUTPUT + " " + settings);
        desk.toolkit.roundtrip();
        desk.see(
                "noise at " + settings,
                this::paint,
                shot -> window.width() == output.width()
                        && window.height() == output.height()
                        && !window.needsRedraw()
                        && hasNoBackground(shot));
        // The last frame may still be on its way to the screen.
        desk.until("the frame", window::isFrameDue);
    }

    ScreenCapture.Builder builder() {
        return ScreenCapture.builder(desk.toolkit, output);
    }

    /** Changes only a rectangle of the window's pixels. */
    void patch(int x, int y, int width, int height, int rgb) {
        Framebuffer frame = window.acquire();
        frame.copy(noise(frame.width(), frame.height()), frame.width(), 0, 0);
        frame.fill(x, y, width, height, 0xff000000 | rgb);
        frame.damage(x, y, width, height);
        frame.present();
    }

    BufferedImage grim(String... options) {
        byte[] png = sway.command("grim", "-l", "0")
                .arguments(options)
                .arguments("-")
                .run()
                .requireSuccess()
                .outBytes();
        try {
            return ImageIO.read(new ByteArrayInputStream(png));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertSame(CapturedFrame frame, BufferedImage expected) {
        assertThat(frame.width() + "x" + frame.height()).isEqualTo(expected.getWidth() + "x" + expected.getHeight());
        assertThat(Arrays.mismatch(frame.pixels(), argb(expected)))
                .as("the first pixel that differs")
                .isEqualTo(-1);
    }

    static int[] argb(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Blue is never below 0x80, which sets it apart from any background. */
    static int[] noise(int width, int height) {
        return new SplittableRandom(1)
                .ints((long) width * height)
                .map(random -> random | 0xff000080)
                .toArray();
    }

    private static boolean hasNoBackground(BufferedImage shot) {
        return Arrays.stream(argb(shot)).allMatch(pixel -> (pixel & 0xff) >= 0x78);
    }

    private void paint() {
        if (window.needsRedraw()) {
            Framebuffer frame = window.acquire();
            frame.copy(noise(frame.width(), frame.height()), frame.width(), 0, 0);
            frame.present();
        }
    }

    @Override
    public void close() {
        desk.close();
    }
}
