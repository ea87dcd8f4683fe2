package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.util.Locale;

/** What {@code ./waylark demo} shows: larks over hills at dusk, drawn on the CPU and paced by frame callbacks. */
public final class Demo {
    static final int SUN = 0xffffe8a3;
    static final int[] HILLS = {0xff8a4f7d, 0xff553a6b, 0xff2b2144};

    private static final int ZENITH = 0xff1d2b64;
    private static final int HORIZON = 0xfff8a170;
    private static final int LARK = 0xff14101f;
    private static final int LARKS = 7;

    private Demo() {}

    public static void main(String[] args) {
        long limit = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = Window.builder(toolkit)
                    .title("Waylark")
                    .appId("dev.waylark.Demo")
                    .size(640, 400)
                    .open();
            long start = System.nanoTime();
            long frames = 0;
            while (frames < limit && !window.isCloseRequested()) {
                Framebuffer frame = window.acquire();
                draw(frame, (System.nanoTime() - start) / 1e9);
                frame.present();
                frames++;
                window.awaitFrame();
                toolkit.poll();
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT, "%d frames in %.2f s: %.1f frames a second%n", frames, seconds, frames / seconds);
        }
    }

    private static void draw(Framebuffer frame, double time) {
        int width = frame.width();
        int height = frame.height();
        for (int y = 0; y < height; y++) {
            frame.fill(0, y, width, 1, mix(ZENITH, HORIZON, Math.min(1, y / (0.65 * height))));
        }
        disc(frame, 0.72 * width, 0.45 * height, 0.11 * height, SUN);
        for (int layer = 0; layer < HILLS.length; layer++) {
            hills(frame, layer, time);
        }
        for (int i = 0; i < LARKS; i++) {
            double x = (0.08 + 0.09 * i + 0.04 * time) % 1.2 - 0.1;
            double y = 0.16 + 0.045 * Math.abs(i - 4) + 0.015 * Math.sin(1.7 * time + i);
            lark(frame, x * width, y * height, 0.04 * height, Math.sin(8 * time + 1.3 * i));
        }
    }

    /** Fills each row's runs under the ridge line, so that memory is written in order. */
    private static void hills(Framebuffer frame, int layer, double time) {
        int[] ridge = new int[frame.width()];
        for (int x = 0; x < ridge.length; x++) {
            double along = (double) x / frame.height() + 0.05 * (layer + 1) * time + 3 * layer;
            double level = 0.62 + 0.12 * layer + 0.04 * Math.sin(4 * along) + 0.015 * Math.sin(11 * along);
            ridge[x] = (int) (level * frame.height());
        }
        for (int y = frame.height() / 2; y < frame.height(); y++) {
            int start = 0;
            for (int x = 0; x <= ridge.length; x++) {
                if (x == ridge.length || ridge[x] > y) {
                    if (x > start) {
                        frame.fill(start, y, x - start, 1, HILLS[layer]);
                    }
                    start = x + 1;
                }
            }
        }
    }

    private static void lark(Framebuffer frame, double x, double y, double span, double beat) {
        for (int step = 0; step <= span; step++) {
            double out = step / span;
            double lift = span * (0.45 * Math.sin(2.2 * out) + 0.4 * beat * out * out);
            double thickness = span * 0.11 * (1.3 - out);
            disc(frame, x - step, y - lift, thickness, LARK);
            disc(frame, x + step, y - lift, thickness, LARK);
        }
    }

    private static void disc(Framebuffer frame, double x, double y, double radius, int argb) {
        for (int row = (int) -radius; row <= radius; row++) {
            double half = Math.sqrt(radius * radius - row * row);
            frame.fill((int) Math.round(x - half), (int) y + row, (int) Math.round(2 * half), 1, argb);
        }
    }

    private static int mix(int from, int to, double amount) {
        int result = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            result |= (int) Math.round((from >> shift & 0xff) * (1 - amount) + (to >> shift & 0xff) * amount) << shift;
        }
        return result;
    }
}
