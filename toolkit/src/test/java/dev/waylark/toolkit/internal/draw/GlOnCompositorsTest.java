package dev.waylark.toolkit.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** GL contexts on Mesa's software driver, as real compositors show them. */
@OnCompositors
@Tag("libwayland")
class GlOnCompositorsTest {
    private static final GlOptions CORE = GlOptions.core(3, 3);

    private RealCompositor compositor;
    private Display display;
    private Toolkit toolkit;
    private Window window;

    @BeforeEach
    void open(RealCompositor started) {
        compositor = started;
        compositor.input().moveTo(2, 300);
        display = Display.connect(compositor.socket());
        toolkit = Toolkit.on(display);
        window = toolkit.createWindow("GL", 240, 160);
    }

    @AfterEach
    void close() {
        display.close();
    }

    @Test
    @Feature("OpenGL: a context that follows its window")
    void pixelsAreExactThroughResizingAndHiding() {
        GlContext context = window.gl(CORE);
        context.makeCurrent();
        Runnable frame = () -> {
            new Gl(context).drawFrame();
            context.swap();
        };
        seeFrame(240, 160, frame);
        window.setSize(201, 133);
        seeFrame(201, 133, frame);
        window.hide();
        assertThat(context.swap()).isFalse();
        window.setSize(222, 111);
        window.show();
        seeFrame(222, 111, frame);
    }

    @Test
    @Feature("OpenGL: a context that follows its window")
    void alphaLeavesAnOpaqueWindowOpaque() {
        GlContext context = window.gl(GlOptions.es(3, 0).withAlpha(true).withSamples(4));
        context.makeCurrent();
        compositor.awaitScreenshot("an opaque window", shot -> {
            toolkit.roundtrip();
            new Gl(context).clear(0x800000, 0.5f);
            context.swap();
            // Weston's screenshots keep the alpha of an opaque region, and divide by it.
            return Pixels.count(shot, 0x800000) + Pixels.count(shot, 0xff0000) >= 240 * 160;
        });
    }

    @Test
    @Feature("OpenGL: a render thread")
    void aCoveredGameGoesOnAndEndsWhenClosed() {
        Renderer renderer = new Renderer(window.gl(CORE));
        seeFrame(240, 160, () -> {});
        Window cover = toolkit.createWindow("Cover", 100, 100);
        cover.setFullscreen(true);
        compositor.awaitScreenshot("the cover", shot -> {
            toolkit.roundtrip();
            fill(cover, 0xff00aa55);
            return cover.isFullscreen() && Pixels.count(shot, Gl.INSIDE) == 0;
        });
        int before = renderer.shown.get();
        Eventually.until("frames under the cover", () -> renderer.shown.get() > before + 4);
        display.close();
        renderer.join();
    }

    @Test
    @Feature("OpenGL: a render thread")
    void aThousandResizesGiveNoFrameOfTheWrongSize() {
        window.close();
        Outcome outcome = ForkedJvm.of(Resizer.class)
                .environment(compositor.environment())
                .environment("WAYLAND_DEBUG", "client")
                .timeout(Duration.ofSeconds(110))
                .run();

        assertThat(outcome.exitCode()).as(outcome.out()).isZero();
        assertThat(outcome.err().lines().filter(line -> line.contains("WARNING")))
                .isEmpty();
        CommitLog commits = new CommitLog(outcome.out().strip(), outcome.err());
        assertThat(commits.faults).isEmpty();
        assertThat(commits.sizes).hasSizeGreaterThan(20);
    }

    @Test
    @Feature("Drawing: a fixed resolution")
    void theCompositorStretchesAFixedResolution() {
        window.setFramebufferSize(60, 40);
        assertThat(window.acquire().width()).isEqualTo(60);
        seeArea(0x00aa55, 240, 160, () -> fill(window, 0xff00aa55));

        GlContext context = window.gl(CORE);
        context.makeCurrent();
        Gl gl = new Gl(context);
        window.setSize(300, 200);
        seeArea(0xaa2277, 300, 200, () -> {
            gl.clear(0xaa2277, 1);
            context.swap();
        });
        assertThat(new int[] {context.width(), context.height(), gl.surface(0x3057)})
                .containsExactly(60, 40, 60);

        window.setFramebufferSize(0, 0);
        seeFrame(300, 200, () -> {
            gl.drawFrame();
            context.swap();
        });
    }

    private static void fill(Window target, int argb) {
        Framebuffer frame = target.acquire();
        frame.fill(argb);
        frame.present();
    }

    /** Filtering may blend the outermost pixels of a stretched frame. */
    private void seeArea(int rgb, int width, int height, Runnable draw) {
        compositor.awaitScreenshot("an area of " + width + "x" + height, shot -> {
            toolkit.roundtrip();
            draw.run();
            Rectangle area = Pixels.bounds(shot, rgb);
            return Math.abs(area.width - width) <= 6 && Math.abs(area.height - height) <= 6;
        });
    }

    private void seeFrame(int width, int height, Runnable draw) {
        compositor.awaitScreenshot("a frame of " + width + "x" + height, shot -> {
            toolkit.roundtrip();
            draw.run();
            return Gl.showsFrame(shot, width, height);
        });
    }

    /** Prints the id of its surface. */
    static final class Resizer {
        public static void main(String[] args) {
            Thread.setDefaultUncaughtExceptionHandler((_, e) -> e.printStackTrace(System.out));
            Renderer renderer;
            try (Toolkit toolkit = Toolkit.connect()) {
                Window window = toolkit.createWindow("Resizer", 160, 90);
                System.out.println(window.wlSurface().id());
                GlContext context =
                        window.gl(GlOptions.es(2, 0).withDepthBits(0).withStencilBits(0));
                renderer = new Renderer(context);
                Eventually.until("the first frame", () -> renderer.shown.get() > 0);
                for (int i = 1; i <= 1000; i++) {
                    window.setSize(160 + i % 61, 60 + i % 47);
                    context.setVsync(i / 100 % 2 == 0);
                    if (i % 250 == 100 || i % 250 == 105) {
                        window.setMaximized(i % 250 == 100);
                        toolkit.roundtrip();
                    } else if (i % 250 == 200) {
                        window.hide();
                        window.show();
                    } else if (i % 250 == 20 || i % 250 == 50) {
                        window.setDecorated(i % 250 == 50);
                    }
                    toolkit.dispatch(Duration.ofMillis(1));
                }
            }
            renderer.join();
        }
    }
}
