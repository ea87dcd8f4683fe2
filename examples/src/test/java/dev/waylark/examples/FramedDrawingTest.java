package dev.waylark.examples;

import dev.waylark.Display;
import dev.waylark.examples.gpu.GlScene;
import dev.waylark.examples.gpu.VulkanDevice;
import dev.waylark.examples.gpu.VulkanScene;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Color;
import java.awt.Rectangle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The toolkit's frame around each way of drawing. It follows the size, and answers while the program draws nothing. */
@Tag("libwayland")
class FramedDrawingTest {
    private static final int HOVERED_DISC = 0xe0e0e1;

    @RegisterExtension
    static final CompositorExtension<Weston> WESTON = CompositorExtension.of(Weston::startOnXvfb);

    private final Weston weston = WESTON.get();
    private final Display display = Display.connect(weston.socket());
    private final Toolkit toolkit = Toolkit.on(display);
    private final Window window = toolkit.createWindow("Framed", 180, 120);

    @AfterEach
    void disconnect() {
        display.close();
    }

    @Test
    void java2d() {
        check(
                0x20c040,
                () -> window.java2d().paint(g -> {
                    g.setColor(new Color(0x20c040));
                    g.fillRect(0, 0, window.width(), window.height());
                }));
    }

    @Test
    void egl() {
        try (OwnEglContext context = new OwnEglContext(window.egl())) {
            GlScene scene = new GlScene();
            check(GlScene.HAIRLINE, () -> {
                scene.draw(window.framebufferWidth(), window.framebufferHeight(), 0);
                // Without beforeSwap, so the toolkit cannot tell when the content is committed.
                context.swap();
            });
        }
    }

    @Test
    void vulkan() {
        try (VulkanDevice device = new VulkanDevice(window.vulkan());
                VulkanScene scene = new VulkanScene(device)) {
            check(VulkanScene.HAIRLINE, () -> scene.draw(window, 0));
        }
    }

    private void check(int edgeColour, Runnable draw) {
        weston.input().moveTo(400, 599);
        window.setMaximized(true);
        weston.awaitScreenshot("the content under a bar as wide", shot -> {
            toolkit.roundtrip();
            draw.run();
            return Pixels.bounds(shot, edgeColour).equals(new Rectangle(0, 36, 800, 564))
                    && Pixels.matches(shot, 799, 0, 0xffffff);
        });
        weston.input().moveTo(786, 22);
        weston.awaitScreenshot("a lit button", shot -> {
            toolkit.roundtrip();
            return Pixels.matches(shot, 774, 18, HOVERED_DISC);
        });
        weston.input().click(Input.LEFT);
        Eventually.until("the request to close", () -> {
            toolkit.roundtrip();
            return window.isCloseRequested();
        });
    }
}
