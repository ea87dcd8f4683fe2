package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.examples.gpu.GlScene;
import dev.waylark.examples.gpu.VulkanDevice;
import dev.waylark.examples.gpu.VulkanScene;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lwjgl.opengles.GLES20;

/** A program's own EGL context, and Vulkan, on Mesa's software drivers, as real compositors show them. */
class GpuTest {
    private static void resizes(RealCompositor compositor, Window window, int scale, int hairline, Runnable draw) {
        int[][] sizes = {{180, 120}, {131, 91}, {400, 300}, {131, 91}};
        Runnable[] changes = {
            () -> {}, () -> window.setSize(131, 91), () -> window.setFullscreen(true), () -> window.setFullscreen(false)
        };
        for (int step = 0; step < sizes.length; step++) {
            changes[step].run();
            int width = sizes[step][0] * scale;
            int height = sizes[step][1] * scale;
            Runnable frame = () -> {
                window.toolkit().roundtrip();
                draw.run();
                window.awaitFrame();
            };
            frame.run();
            var image = compositor.awaitScreenshot(window + " at " + width + "x" + height, shot -> {
                frame.run();
                Rectangle area = Pixels.bounds(shot, hairline);
                // A frame exactly one pixel thick survives no scaling.
                return area.width == width
                        && area.height == height
                        && Pixels.count(shot, hairline) == 2 * (width + height) - 4;
            });
            if (Boolean.getBoolean("waylark.test.screenshots")) {
                Pixels.save(image, Path.of("target", "screenshots", window.title() + step + ".png"));
            }
        }
    }

    /** The config has alpha, and the frame is cleared to half-transparent red. */
    private static void staysOpaque(RealCompositor compositor, Window window, OwnEglContext context) {
        compositor.awaitScreenshot("an opaque window", shot -> {
            window.toolkit().roundtrip();
            GLES20.glDisable(GLES20.GL_SCISSOR_TEST);
            GLES20.glClearColor(0.5f, 0, 0, 0.5f);
            GLES20.glClear(GLES20.GL_COLOR_BUFFER_BIT);
            context.swap();
            // Weston's screenshots keep the alpha of an opaque region, and divide by it.
            return Pixels.count(shot, 0x800000) + Pixels.count(shot, 0xff0000)
                    == window.framebufferWidth() * window.framebufferHeight();
        });
    }

    @ParameterizedTest
    @CsvSource({"sway, 1", "sway, 2", "weston, 1", "weston, 2"})
    void driversFollowSizeAndScale(String kind, int scale) {
        try (RealCompositor compositor = kind.equals("weston")
                        ? Weston.builder().size(400, 300).scale(scale).start()
                        : Sway.builder()
                                .size(400 * scale, 300 * scale)
                                .scale(scale)
                                .config("for_window [title=\".*\"] floating enable")
                                .start();
                Display display = Display.connect(compositor.socket());
                Toolkit toolkit = Toolkit.on(display)) {
            try (Window window = toolkit.createWindow("gl-" + kind + scale + "-", 180, 120);
                    OwnEglContext context = new OwnEglContext(window.egl())) {
                GlScene scene = new GlScene();
                resizes(compositor, window, scale, GlScene.HAIRLINE, () -> {
                    scene.draw(window.framebufferWidth(), window.framebufferHeight(), 0);
                    window.beforeSwap();
                    context.swap();
                });
                assertThat(window.isDriverPresented()).isTrue();
                window.hide();
                context.swap();
                window.show();
                staysOpaque(compositor, window, context);
            }
            try (Window window = toolkit.createWindow("vulkan-" + kind + scale + "-", 180, 120);
                    VulkanDevice device = new VulkanDevice(window.vulkan());
                    VulkanScene scene = new VulkanScene(device)) {
                resizes(compositor, window, scale, VulkanScene.HAIRLINE, () -> scene.draw(window, 0));
            }
        }
    }
}
