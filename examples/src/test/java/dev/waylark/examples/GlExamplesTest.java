package dev.waylark.examples;

import static dev.waylark.examples.ExampleRuns.example;
import static dev.waylark.examples.ExampleRuns.keep;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.examples.gpu.TriangleWorld;
import dev.waylark.examples.gpu.VulkanScene;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Keys;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The examples that draw through LWJGL, started as the launcher does and used as a player would. */
@OnCompositors({Desktop.SWAY, Desktop.MUTTER, Desktop.KWIN})
class GlExamplesTest {
    private RealCompositor compositor;

    @BeforeEach
    void take(RealCompositor started) {
        compositor = started;
    }

    @Test
    void gl33WalksLooksAndGoesFullscreen() {
        try (Child game = example(compositor, Gl33Example.class).start()) {
            BufferedImage first = see("gl33", shot -> Pixels.bounds(shot, TriangleWorld.SKY).width == 800);
            Rectangle window = Pixels.bounds(first, TriangleWorld.SKY);
            int sky = Pixels.count(first, TriangleWorld.SKY);
            assertThat(800 * 500 - sky).as("the triangle").isGreaterThan(10_000);

            compositor.input().moveTo((int) window.getCenterX(), (int) window.getCenterY());
            compositor.input().key(Keys.S, true);
            BufferedImage far = see("gl33-far", shot -> Pixels.count(shot, TriangleWorld.SKY) > sky + 5000);
            compositor.input().key(Keys.S, false);
            int middle = (int) window.getCenterX();
            assertThat(Pixels.matches(far, middle, (int) window.getCenterY(), TriangleWorld.SKY))
                    .isFalse();
            see("gl33-turned", shot -> {
                compositor.input().moveBy(40, 0);
                return Pixels.matches(shot, middle, (int) window.getCenterY(), TriangleWorld.SKY);
            });

            compositor.input().tap(Keys.F11);
            see("gl33-fullscreen", shot -> Pixels.bounds(shot, TriangleWorld.SKY).height == shot.getHeight());
            compositor.input().tap(Keys.ESCAPE);
            endsSilently(game);
        }
    }

    @Test
    void theRenderThreadDrawsAndEndsWhenTheUserClosesIt() {
        try (Child game = example(compositor, RenderThreadExample.class).start()) {
            see("render-thread", shot -> Pixels.bounds(shot, TriangleWorld.SKY).width == 800);
            compositor.input().tap(Keys.F11);
            see("render-thread-fullscreen", shot -> Pixels.bounds(shot, TriangleWorld.SKY).height == shot.getHeight());
            closeAsUser(game);
        }
    }

    @Test
    void vulkanDrawsOnItsSurface() {
        try (Child _ = example(compositor, VulkanExample.class).start()) {
            see(
                    "vulkan",
                    shot -> Pixels.bounds(shot, VulkanScene.HAIRLINE).getSize().equals(new Dimension(480, 360)));
        }
    }

    private void closeAsUser(Child game) {
        if (compositor instanceof Sway sway) {
            // On a workspace out of sight, it gets no frame callbacks.
            sway.msg("move to workspace 9");
            sway.msg("[title=\"Render thread\"] kill");
        } else {
            compositor.input().tap(Keys.ESCAPE);
        }
        endsSilently(game);
    }

    private static void endsSilently(Child program) {
        assertThat(program.await().requireSuccess().err()).isEmpty();
    }

    private BufferedImage see(String name, Predicate<BufferedImage> condition) {
        BufferedImage image = compositor.awaitScreenshot(name, condition);
        keep(image, name + "-" + compositor.getClass().getSimpleName());
        return image;
    }
}
