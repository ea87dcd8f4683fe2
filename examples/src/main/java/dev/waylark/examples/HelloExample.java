package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;

/** A window and a game loop. */
public final class HelloExample {
    private HelloExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Hello, Wayland", 480, 320);
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                Framebuffer frame = window.acquire();
                frame.fill(0xff1d3557);
                frame.fill((int) (n * 2 % frame.width()), frame.height() / 2 - 32, 64, 64, 0xfff4a261);
                frame.present();
                window.awaitFrame();
                toolkit.poll();
            }
        }
    }
}
