package dev.waylark.toolkit.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.type;

import dev.waylark.Display;
import dev.waylark.Transport;
import dev.waylark.WaylandException;
import dev.waylark.internal.egl.EglContext;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.VulkanWindow;
import dev.waylark.toolkit.Window;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a context is given, and how it lives and ends, on Mesa's software driver. */
@Tag("libwayland")
class GlContextTest {
    private static final GlOptions CORE = GlOptions.core(3, 3);
    private static final int ALPHA = 0x3021;
    private static final int RED = 0x3024;
    private static final int DEPTH = 0x3025;
    private static final int STENCIL = 0x3026;
    private static final int SAMPLES = 0x3031;
    private static final int COLOR_SPACE = 0x309D;
    private static final int PROFILE = 0x9126;
    private static final int FLAGS = 0x821E;
    private static final int TEXTURE_2D = 0x0DE1;

    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final Display display = Display.connect(desktop.socket());
    private final Toolkit toolkit = Toolkit.on(display);
    private final Window window =
            Window.builder(toolkit).size(64, 48).decorated(false).open();
    private final ExecutorService other = Executors.newSingleThreadExecutor(work -> new Thread(work, "other"));

    @AfterEach
    void close() {
        other.close();
        display.close();
        desktop.close();
    }

    @Test
    void theDefaultsAreEightBitsWithDepthAndStencil() {
        Gl gl = current(CORE);
        assertThat(List.of(RED, ALPHA, DEPTH, STENCIL, SAMPLES)).map(gl::config).containsExactly(8, 0, 24, 8, 0);
        assertThat(gl.get("glGetIntegerv", PROFILE)).isEqualTo(1);
        assertThat(gl.get("glGetIntegerv", FLAGS) & 2).isZero();
        assertThat(gl.surface(COLOR_SPACE)).isEqualTo(0x308A);
    }

    @Test
    void everyOptionReachesTheDriver() {
        Gl gl = current(GlOptions.compatibility(3, 3)
                .withAlpha(true)
                .withDepthBits(16)
                .withStencilBits(0)
                .withSamples(2)
                .withSrgb(true)
                .withDebug(true));
        assertThat(List.of(RED, ALPHA, DEPTH, STENCIL, SAMPLES)).map(gl::config).containsExactly(8, 8, 16, 0, 4);
        assertThat(gl.get("glGetIntegerv", PROFILE)).isEqualTo(2);
        assertThat(gl.get("glGetIntegerv", FLAGS) & 2).isEqualTo(2);
        assertThat(gl.surface(COLOR_SPACE)).isEqualTo(0x3089);
        gl.context().close();
        assertThat(current(GlOptions.es(3, 1).withSrgb(true)).version()).startsWith("OpenGL ES 3.");
    }

    @Test
    void tenBitsComeOnlyWhenAskedFor() {
        desktop.compositor()
                .advertise(
                        "wl_shm",
                        1,
                        shm -> List.of(0, 1, 0x30335258, 0x30335241).forEach(format -> shm.send("format", format)));
        Gl gl = current(CORE);
        assertThat(gl.config(RED)).isEqualTo(8);
        gl.context().close();
        assertThat(current(CORE.withColorBits(10)).config(RED)).isEqualTo(10);
    }

    @Test
    void aRefusalSaysWhatThereIsAndLeavesTheWindowFree() {
        assertThatThrownBy(() -> window.gl(GlOptions.core(5, 0)))
                .isInstanceOf(WaylandException.class)
                .hasMessageMatching(
                        ".*cannot give OpenGL 5.0 core. It has up to OpenGL 4.\\d core, .*OpenGL ES 3.\\d\\.");
        assertThatThrownBy(() -> window.gl(CORE.withSamples(64)))
                .isInstanceOf(WaylandException.class)
                .hasMessageContainingAll("64 samples", "It has 8 bits a channel", "samples [0, 4");
        assertThat(window.isDriverPresented()).isFalse();
        assertThat(current(CORE).context().swap()).isTrue();
    }

    @Test
    void misuseIsRefused() {
        assertThatThrownBy(() -> GlOptions.core(2, 1)).hasMessageContaining("compatibility(2, 1)");
        assertThatThrownBy(() -> CORE.withDepthBits(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> window.setFramebufferSize(0, 5)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> window.setFramebufferSize(5, 5)).hasMessageContaining("wp_viewporter");
        GlContext context = window.gl(CORE);
        assertThatThrownBy(context::swap).hasMessageContaining("makeCurrent()");
        assertThatThrownBy(window::acquire).hasMessageContaining("GlContext");
        assertThatThrownBy(() -> CompletableFuture.runAsync(context::makeCurrent, Thread::startVirtualThread)
                        .join())
                .hasMessageContaining("platform thread");
        there(context::makeCurrent);
        assertThatThrownBy(context::makeCurrent).hasMessageContaining("\"other\"");
        there(context::release);
        assertThat(context.makeCurrent()).isTrue();
        assertThatThrownBy(context.createShared()::swap).hasMessageContaining("no surface");
        window.close();
        assertThat(List.of(context.makeCurrent(), context.swap(), context.isCurrent()))
                .containsOnly(false);
        assertThatThrownBy(context::createShared).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void theDirectTransportRefusesEveryDriverBeforeAnythingChanges() {
        try (Display direct = Display.connect(desktop.socket(), Transport.DIRECT)) {
            Window plain = Window.builder(Toolkit.on(direct)).decorated(false).open();
            plain.addListener(new SurfaceListener() {
                @Override
                public void driverAttaching(AppSurface surface) {
                    throw new AssertionError("announced");
                }
            });
            long requests = direct.statistics().requests();
            for (Runnable attach : List.<Runnable>of(() -> plain.gl(CORE), plain::egl, plain::vulkan)) {
                assertThatThrownBy(attach::run).isInstanceOf(UnsupportedOperationException.class);
            }
            assertThat(direct.statistics().requests()).isEqualTo(requests);
            assertThat(plain.isDriverPresented()).isFalse();
        }
    }

    @Test
    void aVulkanSurfaceNeedsAnInstanceAndAnOpenWindow() {
        VulkanWindow vulkan = window.vulkan();
        assertThatThrownBy(() -> vulkan.createSurface(0)).isInstanceOf(IllegalArgumentException.class);
        window.close();
        assertThatThrownBy(() -> vulkan.createSurface(0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void sharedContextsSeeTheSameTextures() {
        Gl gl = current(CORE);
        GlContext loader = gl.context().createShared();
        int[] texture = new int[1];
        there(() -> {
            try (loader) {
                loader.makeCurrent();
                texture[0] = gl.get("glGenTextures", 1);
                gl.call("glBindTexture", TEXTURE_2D, texture[0]);
                gl.call("glFinish");
            }
        });
        assertThat((byte) gl.call("glIsTexture", texture[0])).isOne();
        toolkit.createWindow("Sharing", 32, 32)
                .gl(CORE.withSharedContext(gl.context()))
                .makeCurrent();
        assertThat(gl.context().isCurrent()).isFalse();
        assertThat((byte) gl.call("glIsTexture", texture[0])).isOne();
        toolkit.createWindow("Alone", 32, 32).gl(CORE).makeCurrent();
        assertThat((byte) gl.call("glIsTexture", texture[0])).isZero();
    }

    @Test
    void theDisplayForgetsASharedContextThatIsClosed() {
        EglContext shared = assertThat(window.gl(CORE))
                .extracting("context", type(EglContext.class))
                .actual()
                .share();
        var weak = new WeakReference<>(shared);
        shared.close();
        shared = null;

        Eventually.until("its collection", () -> {
            System.gc();
            return weak.refersTo(null);
        });
    }

    @Test
    void aWindowForgetsAContextThatIsClosed() {
        GlContext context = window.gl(CORE);
        var weak = new WeakReference<>(assertThat(context)
                .extracting("context", type(EglContext.class))
                .actual());
        context.close();
        context = null;

        Eventually.until("its collection", () -> {
            System.gc();
            return weak.refersTo(null);
        });
    }

    @Test
    void aFrameThatAResizeOvertookIsDroppedAndTheNextFits() {
        GlContext context = window.gl(CORE);
        Gl gl = new Gl(context);
        there(() -> {
            context.makeCurrent();
            gl.drawFrame();
        });
        window.setSize(80, 70);
        there(() -> {
            try (context) {
                assertThat(context.width()).isEqualTo(64);
                assertThat(context.swap()).isFalse();
                gl.drawFrame();
                assertThat(context.swap()).isTrue();
            }
        });
        // The toolkit's own roundtrip could commit a blank, now that it has the surface back.
        display.roundtrip();
        assertThat(desktop.compositor().requests("wl_surface.attach"))
                .filteredOn(attach -> attach.target().id() == window.wlSurface().id())
                .map(attach -> attach.getObject("buffer").origin().getInt("width"))
                .as("the toolkit's blank, and one frame")
                .containsExactly(64, 80);
    }

    @Test
    void oneThreadLosesOnlyAFrameThatItDrewBeforeAResize() {
        Gl gl = current(CORE);
        gl.drawFrame();
        assertThat(gl.context().swap()).isTrue();

        window.setSize(70, 60);
        gl.drawFrame();
        assertThat(gl.context().swap()).isTrue();

        gl.drawFrame();
        window.setSize(80, 70);
        assertThat(gl.context().swap()).isFalse();
        gl.drawFrame();
        assertThat(gl.context().swap()).isTrue();

        display.roundtrip();
        assertThat(desktop.compositor().requests("wl_surface.attach"))
                .filteredOn(attach -> attach.target().id() == window.wlSurface().id())
                .map(attach -> attach.getObject("buffer").origin().getInt("width"))
                .containsExactly(64, 64, 70, 80);
    }

    @Test
    void aFadedWindowHasNoBackdrop() {
        List.of("wp_viewporter", "wl_subcompositor", "wp_alpha_modifier_v1")
                .forEach(name -> desktop.compositor().advertise(name, 1));
        display.roundtrip();
        window.gl(CORE.withAlpha(true));

        window.setOpacity(0.5);
        window.setOpacity(1);

        display.roundtrip();
        assertThat(desktop.compositor().requests("wl_surface.attach"))
                .filteredOn(attach -> attach.target().id() != window.wlSurface().id())
                .map(attach -> attach.getObject("buffer") != null)
                .containsExactly(true, false, true);
    }

    @Test
    void vsyncWaitsForTheCompositorButNotForEver() {
        Gl gl = current(CORE);
        GlContext context = gl.context();
        assertThat(context.swap()).isTrue();
        assertThat(context.awaitFrame(Duration.ofSeconds(30))).isTrue();
        desktop.holdFrames(true);
        context.swap();
        assertThat(context.awaitFrame(Duration.ofMillis(20))).isFalse();
        long start = System.nanoTime();
        Eventually.until("a frame with no callback", context::swap);
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(99));
    }

    @Test
    void aFrozenCompositorDoesNotHoldUpASwap() {
        Gl gl = current(CORE);
        gl.context().setVsync(false);
        desktop.compositor().pauseReading();
        Eventually.until("a dropped frame", () -> {
            gl.drawFrame();
            return !gl.context().swap();
        });
        desktop.compositor().resumeReading();
        Eventually.until("a frame", gl.context()::swap);
    }

    @Test
    void resizesWaitForAStalledCompositorBeforeTheyFillTheSocket() throws InterruptedException {
        GlContext context = window.gl(CORE);
        var resizes = new AtomicInteger();
        desktop.compositor().pauseReading();
        var resizing = CompletableFuture.runAsync(
                () -> {
                    context.makeCurrent();
                    while (resizes.get() < 100) {
                        window.setSize(70 + resizes.get(), 60);
                        resizes.incrementAndGet();
                    }
                    context.release();
                },
                other);
        Eventually.until("the first resizes", () -> resizes.get() > 0);
        Thread.sleep(1500);
        int duringTheStall = resizes.get();
        desktop.compositor().resumeReading();
        resizing.join();

        assertThat(duringTheStall).isLessThan(8);
        assertThatNoException().isThrownBy(display::roundtrip);
    }

    @Test
    void listenersHearOfTheToolkitsOwnSwapsAndCloseWithTheContextAlive() {
        Gl gl = current(CORE);
        List<String> heard = new ArrayList<>();
        window.addListener(new SurfaceListener() {
            @Override
            public void beforePresent(AppSurface surface) {
                heard.add("present");
            }

            @Override
            public void closing(AppSurface surface) {
                heard.add("closing " + gl.context().isCurrent());
            }
        });
        gl.context().swap();
        gl.context().release();
        there(() -> {
            gl.context().makeCurrent();
            Eventually.until("a frame", gl.context()::swap);
            gl.context().release();
        });
        gl.context().makeCurrent();
        toolkit.close();
        assertThat(heard).containsExactly("present", "closing true");
        assertThat(gl.context().isClosed()).isTrue();
    }

    @Test
    void theConnectionOutlivesItsDisplayUntilTheRenderThreadLetsGo() {
        GlContext context = window.gl(CORE);
        there(() -> {
            context.makeCurrent();
            context.swap();
        });
        display.close();
        assertThat(desktop.compositor().clients()).hasSize(1);
        there(() -> {
            new Gl(context).drawFrame();
            assertThat(context.swap()).isFalse();
        });
        Eventually.until("the hang-up", () -> desktop.compositor().clients().isEmpty());
    }

    @Test
    void noOrderOfCallsFromTwoThreadsCrashes() {
        assertThat(ForkedJvm.of(Shuffler.class)
                        .arguments(desktop.socket())
                        .run()
                        .requireSuccess()
                        .out())
                .isEqualTo("survived\n");
    }

    private Gl current(GlOptions options) {
        GlContext context = window.gl(options);
        context.makeCurrent();
        return new Gl(context);
    }

    private void there(Runnable work) {
        CompletableFuture.runAsync(work, other).join();
    }

    static final class Shuffler {
        public static void main(String[] args) {
            for (int seed = 0; seed < 12; seed++) {
                Display display = Display.connect(args[0]);
                Window window = Window.builder(Toolkit.on(display))
                        .size(32, 32)
                        .decorated(false)
                        .open();
                GlContext context = window.gl(GlOptions.es(2, 0));
                context.setVsync(false);
                Runnable draw = () -> {
                    if (context.makeCurrent()) {
                        new Gl(context).drawFrame();
                        context.swap();
                        new Gl(context).drawFrame();
                    }
                };
                Runnable end = List.<Runnable>of(
                                window::close, display::close, context::close, window.wlSurface()::close)
                        .get(seed % 4);
                Random random = new Random(seed);
                List<Runnable> any = List.of(
                        draw,
                        draw,
                        context::release,
                        context::swap,
                        () -> context.createShared().close());
                var second = CompletableFuture.runAsync(
                        () -> {
                            while (!context.isClosed()) {
                                attempt(any, random);
                            }
                            context.close();
                        },
                        work -> Thread.ofPlatform().daemon().start(work));
                List<Runnable> first = new ArrayList<>(any);
                first.add(() -> window.setSize(8 + random.nextInt(40), 20));
                first.add(() -> window.setSize(Short.MAX_VALUE, 3));
                for (int i = 0; i < 15; i++) {
                    attempt(first, random);
                }
                end.run();
                second.join();
                context.close();
                display.close();
            }
            System.out.println("survived");
        }

        private static void attempt(List<Runnable> calls, Random random) {
            try {
                calls.get(random.nextInt(calls.size())).run();
            } catch (IllegalStateException refused) {
                // The context is the other thread's, or closed.
            }
        }
    }
}
