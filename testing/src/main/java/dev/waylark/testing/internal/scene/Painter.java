package dev.waylark.testing.internal.scene;

import dev.waylark.testing.internal.compositor.Pixels;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Composes surfaces. It does without Java 2D, which would connect to the X server of whoever runs the test. */
final class Painter {
    private Painter() {}

    static BufferedImage paint(Rectangle screen, List<Placed> bottomUp) {
        int[] pixels = new int[screen.width * screen.height];
        Arrays.fill(pixels, Pixels.BACKGROUND);
        for (Placed layer : bottomUp) {
            Rectangle area = layer.area().intersection(screen);
            IntBinaryOperator colors = layer.surface().current.colors();
            for (int y = area.y; y < area.y + area.height; y++) {
                for (int x = area.x; x < area.x + area.width; x++) {
                    int index = y * screen.width + x;
                    pixels[index] = over(colors.applyAsInt(x - layer.x(), y - layer.y()), pixels[index]);
                }
            }
        }
        return Pixels.image(screen.width, screen.height, pixels);
    }

    private static int over(int premultiplied, int below) {
        int left = 255 - (premultiplied >>> 24);
        int result = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int channel = ((premultiplied >> shift) & 0xff) + (((below >> shift) & 0xff) * left + 127) / 255;
            result |= Math.min(channel, 255) << shift;
        }
        return result;
    }
}
