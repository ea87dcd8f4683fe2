package dev.waylark.toolkit.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mutter offers a scale of 2 only on a monitor this large. */
@OnCompositors(width = 1920, height = 1200)
@Needs(abilities = Ability.SCALE)
@Tag("libwayland")
class GlScaleTest {
    @Test
    @Feature("OpenGL: a render thread")
    void aRenderThreadFollowsTheScale(RealCompositor compositor) {
        compositor.scale(2);
        compositor.input().moveTo(2, 300);
        try (Display display = Display.connect(compositor.socket())) {
            Window window = Toolkit.on(display).createWindow("GL", 240, 160);
            Renderer renderer = new Renderer(window.gl(GlOptions.core(3, 3)));
            for (int scale : new int[] {2, 1}) {
                compositor.scale(scale);
                compositor.awaitScreenshot("a frame at scale " + scale, shot -> {
                    window.toolkit().roundtrip();
                    return Gl.showsFrame(shot, 240 * scale, 160 * scale) && !window.needsRedraw();
                });
                assertThat(window.scale()).isEqualTo(scale);
            }
            window.close();
            renderer.join();
        }
    }
}
